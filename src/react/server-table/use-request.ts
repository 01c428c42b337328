import { type Dispatch, type SetStateAction, useEffect } from 'react'
import type { TableParams } from '../../formats/table/exchange.js'
import { useLatest } from '../use-latest.js'
import {
  askForPage,
  isSettled,
  type Keys,
  type Replies,
  withAnswer,
  withFailure,
} from './replies.js'
import type { TableSource } from './source.js'

interface Wanted {
  source: TableSource
  params: TableParams
  keys: Keys
  /** False while the columns load. Without them the filters would be dropped, and other rows shown. */
  isReady: boolean
  replies: Replies
  setReplies: Dispatch<SetStateAction<Replies>>
}

/** Keeps one request under way, until the wanted page has come or failed. */
export function useRequest(wanted: Wanted): void {
  const latest = useLatest(wanted)
  const pendingKey =
    wanted.isReady && !isSettled(wanted.replies, wanted.keys) ? wanted.keys.page : undefined

  useEffect(() => {
    if (pendingKey === undefined) return undefined
    const controller = new AbortController()
    const { signal } = controller

    async function load(): Promise<void> {
      // StrictMode and hydration each run this effect twice in a row. The first run sends nothing.
      await Promise.resolve()
      const { source, params, keys, replies, setReplies } = latest.current
      // A newer render is committed before its effect aborts this one, and a source may ignore the signal.
      const isOutdated = (): boolean => signal.aborted || latest.current.keys.page !== pendingKey
      if (isOutdated()) return
      // Compared with the counts that came, so an aborted request for them is made good.
      const total = replies.counts?.keys.counts === keys.counts ? replies.counts.total : undefined
      try {
        const answer = await askForPage(source, params, total, signal)
        if (!isOutdated()) setReplies((last) => withAnswer(last, keys, answer))
      } catch (error) {
        if (!isOutdated()) setReplies((last) => withFailure(last, keys, error))
      }
    }

    load()
    return () => controller.abort()
  }, [pendingKey, latest])
}
