import { useEffect, useState } from 'react'
import type { ColumnOption, OptionQuery } from '../../columns/config.js'
import { useLatest } from '../../react/use-latest.js'
import type { Column } from '../../store/live-column.js'
import { searchLabels } from '../base/search-labels.js'
import { useUi } from '../context/filter-ui.js'
import { distinctOptions, labelKeyOf } from '../context/remote-labels.js'

export interface RemoteOptions {
  options: readonly ColumnOption[]
  status: 'loading' | 'failed' | 'partial' | 'complete'
  /** Asks for the next page, or for the failed one again. */
  load(): void
}

interface Reply {
  search: string
  options: readonly ColumnOption[]
  nextCursor?: OptionQuery['cursor']
  /** The request that this answers. */
  attempt: number
  hasFailed?: boolean
}

/** Pages through a column's loader. Gives nothing for a column without one. */
export function useRemoteOptions(
  column: Column | undefined,
  typed: string,
): RemoteOptions | undefined {
  const { labels, debounce } = useUi()
  const search = typed.trim()
  const [reply, setReply] = useState<Reply & { columnId: string }>()
  const [attempt, setAttempt] = useState(0)
  const columnId = column?.loadOptions && labelKeyOf(column)
  const own = reply?.columnId === columnId ? reply : undefined
  const latest = useLatest({ loadOptions: column?.loadOptions, own, debounce })

  useEffect(() => {
    if (columnId === undefined) return undefined
    const { own, debounce } = latest.current
    const isSameSearch = own?.search === search
    if (isSameSearch && own.attempt === attempt) return undefined
    const before = {
      columnId,
      search,
      attempt,
      options: isSameSearch ? own.options : [],
      nextCursor: isSameSearch ? own.nextCursor : undefined,
    }
    const controller = new AbortController()
    const { signal } = controller
    async function load(): Promise<void> {
      try {
        const page = await latest.current.loadOptions!({
          search,
          cursor: before.nextCursor,
          signal,
        })
        // A loader may ignore the signal, and answer after a later request has.
        if (signal.aborted) return
        labels.remember(columnId!, page.options)
        const options = distinctOptions([...before.options, ...page.options])
        setReply({ ...before, options, nextCursor: page.nextCursor ?? undefined })
      } catch {
        if (!signal.aborted) setReply({ ...before, hasFailed: true })
      }
    }
    const timer = setTimeout(load, isSameSearch || !search ? 0 : debounce)
    return () => {
      clearTimeout(timer)
      controller.abort()
    }
  }, [columnId, search, attempt, labels, latest])

  if (columnId === undefined) return undefined
  const isAnswered = own?.search === search && own.attempt === attempt
  const status = !isAnswered
    ? 'loading'
    : own.hasFailed
      ? 'failed'
      : own.nextCursor === undefined
        ? 'complete'
        : 'partial'
  // Rows of the search before stay on show only if they fit this one, or Enter would tick one that does not.
  const { options = [] } = own ?? {}
  return {
    options: own?.search === search ? options : searchLabels(options, search),
    status,
    load: () => setAttempt(attempt + 1),
  }
}
