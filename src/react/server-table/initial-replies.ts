import { isCutShort } from './ask-for-rows.js'
import { type Question, type Replies, withAnswer, withFailure } from './replies.js'
import { answerIn } from './source.js'
import type { ServerTableOptions } from './types.js'

/** What `initialReply` stands for. One that lacks a cursor or the columns is shown until a whole one has come. */
export function initialReplies<TData>(
  { initialReply, issues, infinite, timeZone }: ServerTableOptions<TData>,
  { keys, params }: Question,
  lacksColumns: boolean,
): Replies {
  try {
    const answer = answerIn(initialReply)
    const isWhole = !lacksColumns && !(infinite && isCutShort(answer))
    const question = { keys: isWhole ? keys : { ...keys, page: '' }, params }
    const { page, counts } = withAnswer({}, question, answer)
    // The server did not know the browser's zone, unless the app has named one for both.
    return { page, counts: counts && { ...counts, params: timeZone ? params : undefined } }
  } catch (error) {
    // The server refuses a faulty link as a whole. Its valid part has yet to be asked for.
    return issues?.length || lacksColumns ? {} : withFailure({}, keys, error)
  }
}
