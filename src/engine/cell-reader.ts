import { appCell } from '../columns/cells/app-cell.js'
import { type CellSettings, plainCell } from '../columns/cells/plain-cell.js'
import { UNREADABLE } from '../columns/column-type.js'
import { typeOf } from '../columns/column-types.js'
import type { ColumnConfig } from '../columns/config.js'
import { isRelated } from '../columns/settings.js'
import { TextMap } from '../model/text-map.js'
import { type FilterContext, type ResolvedContext, resolveContext } from '../values/context.js'

const MAX_REMEMBERED = 8192

/** Gives a row's cell in the form that primitives test, or `undefined` if it is empty. */
export type CellReader = (row: unknown) => unknown

/** A cell that could not be read, or what its accessor threw. */
export type Unreadable = { cell: unknown } | { error: unknown }

/** Stands for the cell of a row on which the accessor threw. */
class Thrown {
  readonly error: unknown

  constructor(error: unknown) {
    this.error = error
  }
}

/** A cell as the app holds it, for `rawCellReader`. */
export function rawCell(accessor: ColumnConfig['accessor'], row: unknown): unknown {
  try {
    return accessor(row as never)
  } catch (error) {
    // An accessor such as `row.owner.name` throws on the one row that has no owner.
    return new Thrown(error)
  }
}

/** The second half of `cellReader`. */
export function rawCellReader(
  column: ColumnConfig,
  context: ResolvedContext,
  onUnreadable?: (cell: Unreadable) => void,
): (raw: unknown) => unknown {
  const { readCell, storage } = typeOf(column)
  // The builder's columns come in many shapes, and V8 finds a property quickly only in a few.
  const { cells, transformOptionFn, customType } = column
  const columns = isRelated(column) ? column.columns : undefined
  const settings: CellSettings = { cells, transformOptionFn, customType, columns }
  // Text and options repeat, and looking one up is quicker than reading it again.
  const known = new TextMap<unknown, unknown>()

  function read(raw: unknown): unknown {
    try {
      if (raw instanceof Thrown) return void onUnreadable?.(raw)
      const plain = plainCell(raw, settings)
      const cell = plain === undefined ? undefined : readCell(plain, column, context)
      if (cell !== UNREADABLE) return cell
      onUnreadable?.({ cell: plain })
    } catch (error) {
      onUnreadable?.({ error })
    }
    return undefined
  }

  return (raw) => {
    // An object may be changed and given again, as streams do.
    const mayRepeat = storage === 'dictionary' ? typeof raw !== 'object' : typeof raw === 'string'
    if (!mayRepeat || known.size >= MAX_REMEMBERED) return read(raw)
    const remembered = known.get(raw)
    if (remembered !== undefined) return remembered
    const cell = read(raw)
    known.set(raw, cell)
    return cell
  }
}

export function cellReader(
  column: ColumnConfig,
  context: ResolvedContext,
  onUnreadable?: (cell: Unreadable) => void,
): CellReader {
  const { accessor } = column
  const read = rawCellReader(column, context, onUnreadable)
  return (row) => read(rawCell(accessor, row))
}

/** The same, with text as it is stored and not folded. */
export function exactCellReader(column: ColumnConfig, context: ResolvedContext): CellReader {
  return cellReader({ ...column, caseSensitive: true }, context)
}

/**
 * Reads a column's cells as its filters see them, for sorting or export: numbers, epoch milliseconds
 * for dates, minutes for times, trimmed text, and lists. An empty or unreadable cell is `undefined`.
 */
export function createCellReader<TData>(
  column: ColumnConfig<TData>,
  context?: FilterContext,
): (row: TData) => unknown {
  const read = exactCellReader(column, resolveContext(context))
  return (row) => appCell(read(row), column)
}
