import type { SortKey } from '../../../formats/table/sort-text.js'
import type { Fields } from '../../../model/fields.js'
import { sameValue } from '../../../model/same-value.js'
import { sharedKey, type Walk } from '../../table/cursor-page.js'
import type { Pending } from '../../table/request.js'
import { and, complement, type Sql, sql, TRUE } from '../fragment.js'
import type { SortTerm } from './order.js'
import { rowSelect, rowsOf } from './page.js'
import {
  isAfter,
  isPosition,
  type Position,
  positionColumns,
  positionOf,
  seek,
} from './position.js'
import type { Selection } from './selection.js'

/**
 * The rows whose first term is filled, or those whose first term is empty. Read one after the other,
 * each has a plain order that an ordinary index can serve, in either direction.
 */
interface Stretch {
  where: Sql
  terms: SortTerm[]
  /** The values of a position that come before `terms`. */
  shared: Position
}

function stretchesOf(terms: SortTerm[]): Stretch[] {
  const [first, ...rest] = terms as [SortTerm, ...SortTerm[]]
  if (!first.mayBeNull) return [{ where: TRUE, terms, shared: [] }]
  const filled = { ...first, value: first.ifFilled, mayBeNull: false }
  return [
    { where: sql`${first.value} IS NOT NULL`, terms: [filled, ...rest], shared: [] },
    { where: sql`${first.value} IS NULL`, terms: rest, shared: [null] },
  ]
}

interface Found {
  rows: Fields[]
  /** That of the last of them. */
  position?: Position
  hasMore: boolean
}

function pendingStretch(
  selection: Selection,
  { where: isInStretch, terms, shared }: Stretch,
  from: Position | undefined,
  limit: number,
): Pending<Found> {
  const dialect = selection.table.tableDialect
  const near = (side: 'from' | 'upTo', position: Position): Sql =>
    terms[0]!.mayBeNull ? TRUE : seek(side, terms, position, dialect)
  const start = from?.slice(shared.length)
  const rows = rowSelect(selection)
  const isAhead = start ? and(near('from', start), isAfter(terms, start, dialect)) : TRUE
  const where = and(selection.where, isInStretch, isAhead)
  const readRecords = selection.read({
    ...rows,
    columns: { ...rows.columns, ...positionColumns(terms, dialect) },
    where,
    order: terms,
    // One more shows whether there are more.
    slice: { limit: limit + 1, offset: 0 },
  })
  return async () => {
    const records = await readRecords()
    const [kept, next] = [records.slice(0, limit), records[limit]]
    if (kept.length === 0) return { rows: [], hasMore: next !== undefined }
    const end = positionOf(kept.at(-1)!, terms)
    if (next && sameValue(end, positionOf(next, terms))) throw sharedKey()
    // Better an error than pages that never end.
    if (kept.some((record) => sameValue(positionOf(record, terms), start)))
      throw new Error(
        'filterbar: the database gave the row of a cursor again. Sort by another type.',
      )
    // By position, since a row that is added meanwhile would push another past a LIMIT.
    const upToEnd = and(where, near('upTo', end), complement(isAfter(terms, end, dialect)))
    return {
      rows: await rowsOf(selection, kept, { ...rows, where: upToEnd }),
      position: [...shared, ...end],
      hasMore: next !== undefined,
    }
  }
}

export function walkOf(selection: Selection, sort: SortKey[]): Walk<Position> {
  const { ordering, tableDialect } = selection.table
  const { comparable = (value: Sql): Sql => value } = tableDialect
  const terms = ordering.termsFor(sort).map((term) => {
    const { value, ifFilled, source } = term
    if (!source) return term
    return { ...term, value: comparable(value, source), ifFilled: comparable(ifFilled, source) }
  })
  const stretches = stretchesOf(terms)
  return {
    isPosition: (value) => isPosition(value, terms.length),
    pendingStep(from, limit) {
      const [current, following] = from?.[0] === null ? stretches.slice(-1) : stretches
      const readCurrent = pendingStretch(selection, current!, from, limit)
      return async () => {
        const first = await readCurrent()
        const room = limit - first.rows.length
        const second =
          following && !first.hasMore
            ? await pendingStretch(selection, following, undefined, room)()
            : undefined
        return {
          rows: [...first.rows, ...(second?.rows ?? [])],
          position: (second ?? first).hasMore ? (second?.position ?? first.position) : undefined,
        }
      }
    },
  }
}
