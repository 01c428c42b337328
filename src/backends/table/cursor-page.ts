import { faultyCursor, readCursor, writeCursor } from '../../formats/table/cursor-text.js'
import type { PageQuestion } from '../../formats/table/read-params.js'
import type { Answer } from './answer.js'
import type { Asked, Pending } from './request.js'

/** It has figures too, if the database finds those with the rows. */
export interface Step<TPosition> extends Answer {
  /** That of the last row, if there are more. */
  position?: TPosition
}

/** Reads the matching rows in order, from wherever the last reading stopped. */
export interface Walk<TPosition> {
  /** A cursor comes from outside, and may hold anything. */
  isPosition(value: unknown): value is TPosition
  pendingStep(from: TPosition | undefined, limit: number): Pending<Step<TPosition>>
}

export const sharedKey = (): Error =>
  new Error('filterbar: two rows have the same rowKey, so a cursor would skip one.')

/** The page after a cursor, or the first for an empty one. Throws a `Problem` for a faulty cursor. */
export function pendingCursorPage<TPosition>(
  { table, filters }: Asked,
  { sort, limit, cursor }: PageQuestion,
  { isPosition, pendingStep }: Walk<TPosition>,
): Pending<Answer> {
  const { defaultSort, sortOrder, rowKey } = table.options
  const owner = [filters, sort.length > 0 ? sort : defaultSort, sortOrder, rowKey]
  const from = cursor ? readCursor(cursor, owner) : undefined
  if (from !== undefined && !isPosition(from)) throw faultyCursor()
  const readStep = pendingStep(from, limit)
  return async () => {
    const { position, ...page } = await readStep()
    return { ...page, ...(position && { nextCursor: writeCursor(position, owner) }) }
  }
}
