import type { TableParams } from '../../formats/table/exchange.js'
import type { Answer } from './source.js'

type Send = (params: TableParams) => Promise<Answer>

/** `total` is the one that is known for these filters. Without it, the counts are asked for too. */
export async function askForPage(
  send: Send,
  params: TableParams,
  total: number | undefined,
): Promise<Answer> {
  const counts = total === undefined
  const answer = await send({ ...params, counts })
  if (typeof answer.total === 'number') return answer
  if (counts) throw new Error('filterbar: the reply has no total, though counts was true.')
  if (answer.rows.length > 0 || total === 0) return answer
  // Rows may have gone since they were counted, and only a new total says where the end is.
  return askForPage(send, params, undefined)
}

/** Whether a list's first reply gives no way to the rest of its rows. */
export function isCutShort({ rows, nextCursor, total = 0 }: Answer): boolean {
  return nextCursor === undefined && rows.length < total
}

function cursorIgnored(): Error {
  return new Error(
    'filterbar: infinite needs a route that reads cursor and sends nextCursor. This one does not.',
  )
}

export async function askAfter(
  send: Send,
  { describe, ...params }: TableParams,
  cursor: string | number,
): Promise<Answer> {
  const answer = await send({ ...params, cursor, counts: false })
  // The same rows would be added without end.
  if (answer.nextCursor === cursor) throw cursorIgnored()
  return answer
}

/** The start of an infinite list: a page, or as many as it takes to reach `length` rows. */
export async function askForList(
  send: Send,
  params: TableParams,
  total: number | undefined,
  length: number,
): Promise<Answer> {
  const first = { ...params, cursor: '' }
  let list = await askForPage(send, first, total)
  // A row may have been written between the count and the page, so a second look decides.
  if (isCutShort({ total, ...list })) list = await askForPage(send, first, undefined)
  if (isCutShort(list)) throw cursorIgnored()
  while (list.nextCursor !== undefined && list.rows.length < length) {
    const { rows, nextCursor } = await askAfter(send, params, list.nextCursor)
    list = { ...list, rows: [...list.rows, ...rows], nextCursor }
  }
  return list
}
