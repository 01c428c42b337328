import { listMembers, plainCell } from '../../columns/cells/plain-cell.js'
import type { ColumnConfig, ColumnOption } from '../../columns/config.js'
import { hasOptions } from '../../columns/settings.js'
import { optionFrom, readOptionCell } from '../../columns/types/option.js'
import type { IndexedColumn } from '../../engine/indexed-column.js'
import { attempt } from '../../model/attempt.js'
import { sameValue } from '../../model/same-value.js'

/** The distinct cells of a column, or members of its list cells. */
export function optionSources(
  data: readonly unknown[],
  column: ColumnConfig,
): NonNullable<unknown>[] {
  const sourcesOf = (row: unknown): unknown[] => {
    const cell = plainCell(column.accessor(row as never), column)
    if (column.type !== 'multiOption') return [cell]
    return listMembers(cell, column)?.map((member) => plainCell(member, column)) ?? []
  }
  const sources = new Set(data.flatMap((row) => attempt(() => sourcesOf(row))))
  return [...sources].filter((source) => source !== undefined && source !== null)
}

function optionsIn(data: readonly unknown[], column: ColumnConfig, locale = 'en'): ColumnOption[] {
  const found = new Map<string, [option: ColumnOption, source: NonNullable<unknown>]>()
  for (const source of optionSources(data, column)) {
    const value = attempt(() => readOptionCell(source, column))
    if (typeof value !== 'string' || found.has(value)) continue
    const option = optionFrom(source, column)
    found.set(value, [{ ...option, value, label: String(option?.label ?? value) }, source])
  }
  const { compare } = new Intl.Collator(locale, { numeric: true })
  return [...found.values()]
    .sort(
      ([a, aSource], [b, bSource]) =>
        column.orderFn?.(aSource, bSource) ?? compare(a.label, b.label),
    )
    .map(([option]) => option)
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
