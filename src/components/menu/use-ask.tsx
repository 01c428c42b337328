import { useEffect, useState } from 'react'
import type { FiltersState } from '../../model/filters.js'
import { useLatest } from '../../react/use-latest.js'
import { editorsTable } from '../../wording/editors-table.js'
import { Glyph } from '../base/icons.js'
import { useUi } from '../context/filter-ui.js'
import type { Choice } from '../list/choice.js'

interface Question {
  text: string
  request: AbortController
  /** Why the answer was not applied. Until there is one, it is awaited. */
  failure?: string
}

export interface Asking {
  /** Asks; or while an answer is awaited, cancels. */
  choice?: Choice
  isWaiting: boolean
  status?: string
}

/** Offers the menu's text to the app's `ask`. Other text, or closing the menu, cancels the question. */
export function useAsk(text: string, apply: (filters: FiltersState) => void): Asking {
  const ui = useUi()
  const latest = useLatest({ ui, apply })
  const [asked, setAsked] = useState<Question>()
  if (asked && asked.text !== text) setAsked(undefined)
  const request = asked?.request
  useEffect(() => () => request?.abort(), [request])

  const { ask } = ui.props
  if (!ask || !text) return { isWaiting: false }
  const say = ui.wording.from(editorsTable)

  async function start(): Promise<void> {
    const question = { text, request: new AbortController() }
    const { signal } = question.request
    setAsked(question)
    async function answer(): Promise<FiltersState | string> {
      const [{ readReply }, reply] = await Promise.all([
        import('./read-reply.js'),
        ask!(text, { signal, context: ui.snapshot.context }),
      ])
      return readReply(reply, latest.current.ui, signal)
    }
    const result = await answer().catch(() => say('askFailed'))
    // The app may ignore the signal.
    if (signal.aborted) return
    if (typeof result === 'string') setAsked({ ...question, failure: result })
    else latest.current.apply(result)
  }

  const isWaiting = asked !== undefined && !asked.failure
  const choice = isWaiting
    ? { label: say('cancelAsk'), icon: <Glyph name="close" />, onSelect: () => setAsked(undefined) }
    : { label: say('ask', { text }), icon: <Glyph name="filter" />, onSelect: start }
  return {
    choice: { key: ' ask', ...choice },
    isWaiting,
    status: isWaiting ? say('asking') : asked?.failure,
  }
}
