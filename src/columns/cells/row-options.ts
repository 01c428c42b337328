import { attempt } from '../../model/attempt.js'
import { distinct, TextMap } from '../../model/text-map.js'
import type { ColumnConfig, ColumnOption } from '../config.js'
import { optionFrom, readOptionCell } from '../types/option.js'
import { listMembers, plainCell } from './plain-cell.js'

type Source = NonNullable<unknown>

/** The distinct cells of a column, or members of its list cells. */
export function optionSources(rows: readonly unknown[], column: ColumnConfig): Source[] {
  const sourcesOf = (row: unknown): unknown[] => {
    const cell = plainCell(column.accessor(row as never), column)
    if (column.type !== 'multiOption') return [cell]
    return listMembers(cell, column)?.map((member) => plainCell(member, column)) ?? []
  }
  const sources = distinct(rows.flatMap((row) => attempt(() => sourcesOf(row))))
  return sources.filter((source) => source !== undefined && source !== null)
}

/** The options that the rows hold, each with the first cell or member that gave it. */
export function rowOptions(
  rows: readonly unknown[],
  column: ColumnConfig,
): { option: ColumnOption; source: Source }[] {
  const found = new TextMap<string, { option: ColumnOption; source: Source }>()
  for (const source of optionSources(rows, column)) {
    const value = attempt(() => readOptionCell(source, column))
    if (typeof value !== 'string' || found.has(value)) continue
    const given = optionFrom(source, column)
    found.set(value, { option: { ...given, value, label: String(given?.label ?? value) }, source })
  }
  return [...found.values()]
}
