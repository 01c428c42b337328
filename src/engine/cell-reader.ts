import { UNREADABLE } from '../columns/column-type.js'
import { typeOf } from '../columns/column-types.js'
import type { ColumnConfig } from '../columns/config.js'
import type { ResolvedContext } from '../values/context.js'
import { isBlank } from '../values/fold.js'

const MAX_REMEMBERED = 20_000

/** Gives a row's cell in the form that primitives test, or `undefined` if it is empty. */
export type CellReader = (row: unknown) => unknown

export function cellReader(
  column: ColumnConfig,
  context: ResolvedContext,
  onUnreadable?: (example: unknown) => void,
): CellReader {
  const { readCell, storage } = typeOf(column)
  // Options and days repeat, and looking one up is quicker than reading it again.
  const known =
    storage === 'dictionary' || column.type === 'date' ? new Map<unknown, unknown>() : undefined
  const { accessor } = column
  return (row) => {
    let raw: unknown
    try {
      raw = accessor(row as never)
      const remembered = known?.get(raw)
      if (remembered !== undefined) return remembered
      if (isBlank(raw) || Number.isNaN(raw instanceof Date ? raw.getTime() : raw)) return undefined
      const cell = readCell(raw, column, context)
      if (cell !== UNREADABLE) {
        // An object may be changed and given again, as streams do.
        if (known && known.size < MAX_REMEMBERED && typeof raw !== 'object') known.set(raw, cell)
        return cell
      }
    } catch (error) {
      // An accessor such as `row.owner.name` throws on the one row that has no owner.
      raw = error instanceof Error ? `${error.name}: ${error.message}` : error
    }
    onUnreadable?.(raw)
    return undefined
  }
}
