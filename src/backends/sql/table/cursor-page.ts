import { faultyCursor, readCursor, writeCursor } from '../../../formats/table/cursor-text.js'
import type { PageQuestion } from '../../../formats/table/read-params.js'
import type { Fields } from '../../../model/fields.js'
import type { Position } from './position.js'
import type { Pending } from './run.js'
import type { Selection } from './selection.js'
import { walkOf } from './walk.js'

function isPosition(value: unknown, width: number): value is Position {
  const isExact = (part: unknown): boolean =>
    Array.isArray(part) && part.length === 2 && part.every((text) => typeof text === 'string')
  return (
    Array.isArray(value) &&
    value.length === width &&
    value.every((part) => part === null || isExact(part))
  )
}

/** The page after a cursor, or the first for an empty one. Throws a `Problem` for a faulty cursor. */
export function pendingCursorPage(
  selection: Selection,
  { sort, limit, cursor }: PageQuestion,
): Pending<{ rows: Fields[]; nextCursor?: string }> {
  const { defaultSort, sortOrder, rowKey } = selection.table.options
  const owner = [selection.filters, sort.length > 0 ? sort : defaultSort, sortOrder, rowKey]
  const { width, pendingStep } = walkOf(selection, sort)
  const from = cursor ? readCursor(cursor, owner) : undefined
  if (from !== undefined && !isPosition(from, width)) throw faultyCursor()
  const readStep = pendingStep(from, limit)
  return async () => {
    const { rows, position } = await readStep()
    return { rows, ...(position && { nextCursor: writeCursor(position, owner) }) }
  }
}
