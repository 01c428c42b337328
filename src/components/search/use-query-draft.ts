import { useEffect, useMemo, useReducer, useRef } from 'react'
import { readQueryText } from '../../formats/query/read-query.js'
import { toQuery } from '../../formats/query/write-query.js'
import type { FilterIssue } from '../../model/issue.js'
import { useLatest } from '../../react/use-latest.js'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { useUi } from '../context/filter-ui.js'

export interface QueryDraft {
  text: string
  setText(text: string): void
  /** Applies the text if all of it is valid, and otherwise shows why not. */
  commit(): void
  /** Commits after the debounce, unless `isUnfinished` then holds. */
  commitSoon(isUnfinished: () => boolean): void
  /** Goes back to the filters in force. Returns whether that changed the text. */
  revert(): boolean
  issues: FilterIssue[]
}

interface Typed {
  text: string
  /** The filters, as text, that this was typed over. Any others discard it. */
  base: string
  resets: number
  isCommitted?: boolean
  issues?: FilterIssue[]
}

export function useQueryDraft(): QueryDraft {
  const ui = useUi()
  const latest = useLatest(ui)
  const { editedFilters, resets, snapshot } = ui
  const committed = useMemo(
    () => toQuery(editedFilters, snapshot.columns),
    [editedFilters, snapshot.columns],
  )
  const typed = useRef<Typed>(undefined)
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined)
  const [, render] = useReducer((count: number) => count + 1, 0)
  const draft =
    typed.current?.base === committed && typed.current.resets === resets ? typed.current : undefined

  useBrowserLayoutEffect(() => {
    typed.current = draft
  })
  useEffect(() => () => clearTimeout(timer.current), [])

  function commit(): void {
    clearTimeout(timer.current)
    const current = typed.current
    if (!current || current.isCommitted) return
    const { scope, wording, editTo, snapshot } = latest.current
    const { filters, issues } = readQueryText(current.text, {
      ...scope,
      fallbackLocale: wording.locale,
    })
    current.issues = issues
    current.isCommitted = true
    const next = toQuery(filters, snapshot.columns)
    // Text that means what is already there leaves the other views' drafts alone.
    if (issues.length === 0 && next !== current.base) {
      current.base = next
      editTo(filters)
    }
    render()
  }

  return {
    text: draft?.text ?? committed,
    issues: draft?.issues ?? [],
    commit,
    setText(text) {
      typed.current = { text, base: typed.current?.base ?? committed, resets }
      render()
    },
    commitSoon(isUnfinished) {
      clearTimeout(timer.current)
      timer.current = setTimeout(() => isUnfinished() || commit(), ui.debounce)
    },
    revert() {
      const isUnapplied = Boolean(draft && (!draft.isCommitted || draft.issues?.length))
      if (isUnapplied) typed.current = undefined
      render()
      return isUnapplied
    },
  }
}
