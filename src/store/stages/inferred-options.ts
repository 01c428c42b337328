import { rowOptions } from '../../columns/cells/row-options.js'
import type { ColumnConfig, ColumnOption } from '../../columns/config.js'
import { labelComparer } from '../../columns/option-order.js'
import { hasOptions } from '../../columns/settings.js'
import type { IndexedColumn } from '../../engine/indexed-column.js'
import { sameValue } from '../../model/same-value.js'

function optionsIn(
  rows: readonly unknown[],
  column: ColumnConfig,
  locale: string | undefined,
): ColumnOption[] {
  const byLabel = labelComparer(locale)
  return rowOptions(rows, column)
    .sort((a, b) => column.orderFn?.(a.source, b.source) ?? byLabel(a.option, b.option))
    .map(({ option }) => option)
}

/** A column's options as the rows give them, found on first use. */
export interface InferredOptions {
  get(): readonly ColumnOption[]
  /** Whether the rows still give the options that were found. A label may have changed in place. */
  isCurrent(): boolean
}

export function inferOptions(
  rows: readonly unknown[],
  column: ColumnConfig,
  indexed: IndexedColumn,
  locale: string | undefined,
): InferredOptions {
  let found: readonly ColumnOption[] | undefined
  function find(): ColumnOption[] {
    if (!hasOptions(column)) return []
    const samples = indexed.cells().samples!.map((row) => rows[row])
    return optionsIn(samples, column, locale)
  }
  return {
    get() {
      found ??= find()
      return found
    },
    isCurrent: () => !found || sameValue(found, find()),
  }
}
