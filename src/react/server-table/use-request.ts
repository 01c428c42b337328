import { type Dispatch, type SetStateAction, useEffect, useMemo } from 'react'
import type { TableParams } from '../../formats/table/exchange.js'
import { useLatest } from '../use-latest.js'
import { askAfter, askForList, askForPage } from './ask-for-rows.js'
import {
  asError,
  isSettled,
  type Keys,
  type Replies,
  withAnswer,
  withFailure,
  withMoreRows,
} from './replies.js'
import type { RowParams } from './row-params.js'
import { ask, type TableSource } from './source.js'
import { takingTurns } from './taking-turns.js'
import type { Describing } from './use-description.js'
import type { Position } from './use-paging.js'

interface Wanted {
  source: TableSource
  keys: Keys
  params: RowParams
  position: Position
  infinite: boolean
  /** Whether there are filters that cannot be read yet. Without them, other rows would come. */
  awaitsColumns: boolean
  /** False while the app loads the columns. */
  isReady: boolean
  description: Describing
  replies: Replies
  setReplies: Dispatch<SetStateAction<Replies>>
}

type Update = (last: Replies) => Replies

/** Asks, and gives what is to be done with the answer if it is still wanted. */
async function load(wanted: Wanted, source: TableSource, signal: AbortSignal): Promise<() => void> {
  const { keys, params, position, description, replies, setReplies } = wanted
  const { page, counts, more } = replies
  const send = (request: TableParams) => ask(source, request, signal)
  const { pageSize } = position
  const describe = description.wanted && { describe: description.wanted }

  if (more) {
    const answer = await askAfter(send, { ...params, pageSize }, page!.nextCursor!)
    return () => setReplies((last) => withMoreRows(last, page!, answer))
  }
  if (wanted.awaitsColumns) {
    // The route has no request for no rows, so it is asked for one, which is not shown.
    const answer = await send({
      ...params,
      filters: [],
      sort: '',
      pageSize: 1,
      counts: false,
      ...describe,
    })
    return () => description.take(answer)
  }
  // Compared with the counts that came, so an aborted request for them is made good.
  const total = counts?.keys.counts === keys.counts ? counts.total : undefined
  // A refresh keeps the list as long as it is, so that the person keeps their place in it.
  const length = page?.keys.list === keys.list ? page.rows.length : 0
  const answer = wanted.infinite
    ? await askForList(send, { ...params, pageSize, ...describe }, total, length)
    : await askForPage(send, { ...params, ...position, ...describe }, total)
  return () => {
    description.take(answer)
    setReplies((last) => withAnswer(last, { keys, params }, answer))
  }
}

function failing({ keys, replies }: Wanted, cause: unknown): Update {
  return (last) =>
    replies.more ? { ...last, more: asError(cause) } : withFailure(last, keys, cause)
}

/** Names the request that should be under way, if any. */
function pendingKeyOf({ isReady, keys, replies }: Wanted): string | undefined {
  if (!isReady) return undefined
  if (!isSettled(replies, keys)) return keys.page
  return replies.more === 'wanted' ? `${keys.page} ${replies.page?.nextCursor}` : undefined
}

/** Keeps one request under way, until the wanted rows have come or failed. */
export function useRequest(wanted: Wanted): void {
  const latest = useLatest(wanted)
  const pendingKey = pendingKeyOf(wanted)
  // biome-ignore lint/correctness/useExhaustiveDependencies: no source waits for another
  const inTurn = useMemo(takingTurns, [wanted.keys.source])

  useEffect(() => {
    if (pendingKey === undefined) return undefined
    const controller = new AbortController()
    const { signal } = controller
    // A newer render is committed before its effect aborts this one, and a source may ignore the signal.
    const isOutdated = (): boolean => signal.aborted || pendingKeyOf(latest.current) !== pendingKey

    async function run(): Promise<void> {
      // StrictMode and hydration each run this effect twice in a row. The first run sends nothing.
      await Promise.resolve()
      if (isOutdated()) return
      const asked = latest.current
      try {
        const finish = await load(asked, inTurn(asked.source), signal)
        if (!isOutdated()) finish()
      } catch (error) {
        if (!isOutdated()) asked.setReplies(failing(asked, error))
      }
    }

    run()
    return () => controller.abort()
  }, [pendingKey, latest, inTurn])
}
