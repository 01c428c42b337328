import type { ColumnConfig, ColumnOption } from '../columns/config.js'
import { listMembers } from '../columns/types/multi-option.js'
import { optionFrom, readOptionCell } from '../columns/types/option.js'
import { isBlank } from '../values/fold.js'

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
  const sources = data.flatMap((row) => {
    const cell = attempt(() => column.accessor(row as never))
    return column.type === 'multiOption' ? listMembers(cell) : [cell]
  })
  return [...new Set(sources)].filter((source) => !isBlank(source)) as NonNullable<unknown>[]
}

export function inferOptions(
  data: readonly unknown[],
  column: ColumnConfig,
  locale = 'en',
): ColumnOption[] {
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
