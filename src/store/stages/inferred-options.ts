import { rowOptions } from '../../columns/cells/row-options.js'
import type { ColumnConfig, ColumnOption } from '../../columns/config.js'
import { labelComparer } from '../../columns/option-order.js'
import { hasOptions } from '../../columns/settings.js'
import type { IndexedColumn } from '../../engine/indexed-column.js'
import type { StoredColumn } from '../../engine/layouts/stored-column.js'
import { keepIfEqual, sameItems, sameValue } from '../../model/same-value.js'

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

/** Options, with the rows that they were taken from. */
export interface FoundOptions {
  samples: unknown[]
  options: readonly ColumnOption[]
}

/** A column's options as the rows give them, found on first use. */
export interface InferredOptions {
  get(): readonly ColumnOption[]
  /** The same from cells that were read ahead, which is no use of the column. */
  getFrom(cells: StoredColumn): readonly ColumnOption[]
  /** Whether the rows still give the options that were handed out. A label may have changed in place. */
  isCurrent(): boolean
  /** The last that were found, in this version of the rows or an earlier one. */
  legacy(): FoundOptions | undefined
}

/** `inherited` is from an earlier version of the rows, none of which has changed in place. */
export function inferOptions(
  rows: readonly unknown[],
  column: ColumnConfig,
  indexed: IndexedColumn,
  locale: string | undefined,
  inherited?: FoundOptions,
): InferredOptions {
  let found: FoundOptions | undefined

  function getFrom(cells: StoredColumn): readonly ColumnOption[] {
    if (found) return found.options
    const samples = cells.samples!().map((row) => rows[row])
    found =
      inherited && sameItems(inherited.samples, samples)
        ? inherited
        : { samples, options: keepIfEqual(inherited?.options, optionsIn(samples, column, locale)) }
    return found.options
  }

  return {
    getFrom,
    get: () => (hasOptions(column) ? getFrom(indexed.cells()) : []),
    isCurrent() {
      inherited = undefined
      if (!indexed.isUsed()) found = undefined
      return !found || sameValue(found.options, optionsIn(found.samples, column, locale))
    },
    legacy: () => found ?? inherited,
  }
}
