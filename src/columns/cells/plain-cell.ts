import { heldValue } from '../../values/cells/held-value.js'
import { holdsNothing, membersOf } from '../../values/cells/shapes.js'
import { compareNumbers, readMachineNumber, toNumeric } from '../../values/number.js'
import type { ColumnConfig } from '../config.js'

/** As much of a column as says how its cells are read. */
export type CellSettings = Pick<
  ColumnConfig,
  'cells' | 'transformOptionFn' | 'customType' | 'columns'
>

/** `-999.0` is also the number -999, and `9999-12-31` the Date of that midnight in UTC. */
function isWord(cell: unknown, word: string): boolean {
  if (typeof cell === 'number' || typeof cell === 'bigint')
    return compareNumbers(toNumeric(cell), readMachineNumber(word) ?? Number.NaN) === 0
  if (cell instanceof Date) return cell.toJSON() === `${word}T00:00:00.000Z`
  return typeof cell !== 'object' && String(cell).trim() === word
}

/** A cell, or a member of one, as a column type takes it. Nothing if it is empty. */
export function plainCell(raw: unknown, column: CellSettings): unknown {
  const { cells, transformOptionFn, customType, columns } = column
  // An app's own reader is given the app's own object, and a related row is a row.
  const isHeld =
    typeof raw === 'object' && raw !== null && !(transformOptionFn || customType || columns)
  const cell = isHeld ? heldValue(raw) : raw
  if (holdsNothing(cell)) return undefined
  if (!cells) return cell
  if (cells.empty?.some((word) => isWord(cell, word))) return undefined
  return cells.trim && typeof cell === 'string' ? cell.trim() : cell
}

/** The members of a list or a range, as they are stored. Nothing if the cell is no list. */
export function listMembers(cell: unknown, { cells }: CellSettings): unknown[] | undefined {
  const isScalar = typeof cell === 'string' || typeof cell === 'number'
  if (!isScalar || !cells?.separator) return membersOf(cell)
  return `${cell}`.split(cells.separator).map((member) => member.trim())
}
