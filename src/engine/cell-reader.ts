import { UNREADABLE } from '../columns/column-type.js'
import { typeOf } from '../columns/column-types.js'
import type { ColumnConfig } from '../columns/config.js'
import type { ResolvedContext } from '../values/context.js'
import { isBlank } from '../values/fold.js'

const MAX_REMEMBERED = 8192

/** Gives a row's cell in the form that primitives test, or `undefined` if it is empty. */
export type CellReader = (row: unknown) => unknown

export function cellReader(
  column: ColumnConfig,
  context: ResolvedContext,
  onUnreadable?: (example: unknown) => void,
): CellReader {
  const { readCell, storage } = typeOf(column)
  // Text and options repeat, and looking one up is quicker than reading it again.
  const known = new Map<unknown, unknown>()
  const { accessor } = column
  return (row) => {
    let raw: unknown
    try {
      raw = accessor(row as never)
      // An object may be changed and given again, as streams do.
      const mayRepeat =
        known.size < MAX_REMEMBERED &&
        (storage === 'dictionary' ? typeof raw !== 'object' : typeof raw === 'string')
      const remembered = mayRepeat ? known.get(raw) : undefined
      if (remembered !== undefined) return remembered
      if (isBlank(raw) || Number.isNaN(raw instanceof Date ? +raw : raw)) return undefined
      const cell = readCell(raw, column, context)
      if (cell !== UNREADABLE) {
        if (mayRepeat) known.set(raw, cell)
        return cell
      }
    } catch (error) {
      // An accessor such as `row.owner.name` throws on the one row that has no owner.
      raw = error instanceof Error ? `${error}` : error
    }
    onUnreadable?.(raw)
    return undefined
  }
}
