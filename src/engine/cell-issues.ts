import { plainCell } from '../columns/cells/plain-cell.js'
import { cellsStep, settingFor } from '../columns/cells/setting-for.js'
import type { ColumnConfig } from '../columns/config.js'
import { hasDates } from '../columns/settings.js'
import { attempt } from '../model/attempt.js'
import { excerpt, Problem } from '../model/problem.js'
import type { ResolvedContext } from '../values/context.js'
import { type CellReader, cellReader } from './cell-reader.js'
import type { Extent } from './layouts/stored-column.js'

/** How many cells could not be read, with the first as the example. */
export type UnreadableCells = { count: number; value: string; setting: string }

/** A reader that keeps count of what it could not read. */
export function countingReader(
  column: ColumnConfig,
  context: ResolvedContext,
): { read: CellReader; unreadable: UnreadableCells } {
  const unreadable = { count: 0, value: '', setting: '' }
  const read = cellReader(column, context, (found) => {
    unreadable.count++
    if (unreadable.count > 1) return
    if ('cell' in found) {
      unreadable.value = excerpt(found.cell)
      unreadable.setting = settingFor(found.cell, column, context)
    } else unreadable.value = excerpt(found.error instanceof Error ? `${found.error}` : found.error)
  })
  return { read, unreadable }
}

// As milliseconds this is in April 1970. As seconds it is in the year 2286.
const MAX_SECONDS = 1e10

/** Warns of dates that are probably seconds, and were read as milliseconds. */
function secondsProblem(
  rows: readonly unknown[],
  column: ColumnConfig,
  [min, max]: Extent,
): Problem | undefined {
  const isAround1970 = min <= max && min > -MAX_SECONDS && max < MAX_SECONDS
  if (!hasDates(column) || column.cells?.epoch || !isAround1970) return undefined
  for (const row of rows) {
    const cell = attempt(() => plainCell(column.accessor(row as never), column))
    if (!cell || (typeof cell !== 'number' && typeof cell !== 'bigint')) continue
    // Even as seconds these would be in the early 1970s: they may be a spreadsheet's days, or 20260310.
    const other = max < 1e8 && min > -1e8 ? ' / .accessor()' : ''
    const params = { value: `${cell}`, setting: cellsStep('epoch', 's') + other }
    return new Problem('mayBeSeconds', params, 'unreadable-cell')
  }
  return undefined
}

/** What is amiss with a column's cells. `extent` is that of the numbers or dates that were read. */
export function cellProblems(
  rows: readonly unknown[],
  column: ColumnConfig,
  unreadable: UnreadableCells,
  extent: Extent | undefined,
): Problem[] {
  const problems = [
    unreadable.count > 0
      ? new Problem('unreadableCells', unreadable, 'unreadable-cell')
      : undefined,
    extent && secondsProblem(rows, column, extent),
  ]
  return problems.filter((problem) => problem !== undefined)
}
