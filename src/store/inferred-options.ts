import type { ColumnConfig, ColumnOption } from '../columns/config.js'
import { listMembers } from '../columns/types/multi-option.js'
import { optionFrom, readOptionCell } from '../columns/types/option.js'

/** Gives nothing where `read` throws: the index reports such cells. */
export function attempt<TValue>(read: () => TValue): TValue | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}

/** The distinct cells of a column, or members of its list cells. */
export function optionSources(
  data: readonly unknown[],
  column: ColumnConfig,
): NonNullable<unknown>[] {
  const sources = new Set<NonNullable<unknown>>()
  for (const row of data) {
    const cell = attempt(() => column.accessor(row as never))
    for (const source of column.type === 'multiOption' ? (listMembers(cell) ?? []) : [cell]) {
      if (source !== null && source !== undefined) sources.add(source)
    }
  }
  return [...sources]
}

export function inferOptions(
  data: readonly unknown[],
  column: ColumnConfig,
  locale = 'en',
): ColumnOption[] {
  const found = new Map<string, { source: NonNullable<unknown>; option: ColumnOption }>()
  for (const source of optionSources(data, column)) {
    const value = attempt(() => readOptionCell(source, column))
    if (typeof value !== 'string' || found.has(value)) continue
    const option = optionFrom(source, column)
    found.set(value, {
      source,
      option: { ...option, value, label: String(option?.label ?? value) },
    })
  }
  const { compare } = new Intl.Collator(locale, { numeric: true })
  return [...found.values()]
    .sort((a, b) => column.orderFn?.(a.source, b.source) ?? compare(a.option.label, b.option.label))
    .map(({ option }) => option)
}
