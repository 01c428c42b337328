import { plainCell } from '../columns/cells/plain-cell.js'
import { cellsStep, settingFor } from '../columns/cells/setting-for.js'
import type { ColumnConfig } from '../columns/config.js'
import { hasDates } from '../columns/settings.js'
import { attempt } from '../model/attempt.js'
import { excerpt, Problem } from '../model/problem.js'
import type { ResolvedContext } from '../values/context.js'
import { type Bitset, count, firstRowIn } from './bitset.js'
import { cellReader } from './cell-reader.js'
import { extentOf } from './layouts/kernels.js'

/** A column, once all its cells are read. */
interface ReadCells {
  rows: readonly unknown[]
  unreadable: Bitset
  /** Of a column of numbers or dates. */
  numbers: Float64Array | undefined
}

/** Says how many cells could not be read, and reads the first again to quote it. */
function unreadableProblem(
  { rows, unreadable }: ReadCells,
  column: ColumnConfig,
  context: ResolvedContext,
): Problem | undefined {
  const params = { count: count(unreadable), value: '', setting: '' }
  if (params.count === 0) return undefined
  const read = cellReader(column, context, (found) => {
    if ('cell' in found) {
      params.value = excerpt(found.cell)
      params.setting = settingFor(found.cell, column, context)
    } else params.value = excerpt(found.error instanceof Error ? `${found.error}` : found.error)
  })
  const index = unreadable.findIndex((word) => word !== 0)
  read(rows[firstRowIn(unreadable[index]!, index)])
  return new Problem('unreadableCells', params, 'unreadable-cell')
}

// As milliseconds this is in April 1970. As seconds it is in the year 2286.
const MAX_SECONDS = 1e10

/** Warns of dates that are probably seconds, and were read as milliseconds. */
function secondsProblem({ rows, numbers }: ReadCells, column: ColumnConfig): Problem | undefined {
  if (!numbers || !hasDates(column) || column.cells?.epoch || column.cells?.dayNumbers)
    return undefined
  if (numbers.some((time) => Math.abs(time) >= MAX_SECONDS)) return undefined
  const [min, max] = extentOf(numbers)
  if (min > max) return undefined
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

/** What is amiss with a column's cells. */
export function cellProblems(
  cells: ReadCells,
  column: ColumnConfig,
  context: ResolvedContext,
): Problem[] {
  const problems = [unreadableProblem(cells, column, context), secondsProblem(cells, column)]
  return problems.filter((problem) => problem !== undefined)
}
