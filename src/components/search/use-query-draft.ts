import { useEffect, useMemo } from 'react'
import { toFilterJSON } from '../../formats/filter-json.js'
import { withinScope } from '../../formats/flat-filters.js'
import { mayBeInWords } from '../../formats/query/typed/may-be-in-words.js'
import { readTypedText } from '../../formats/query/typed/read-typed-query.js'
import { writeQuery } from '../../formats/query/write-query.js'
import type { FiltersState } from '../../model/filters.js'
import type { FilterIssue } from '../../model/issue.js'
import { useLatest } from '../../react/use-latest.js'
import { onDemand } from '../base/on-demand.js'
import { useLoadWhenIdle } from '../base/use-load-when-idle.js'
import { type FilterUi, useUi } from '../context/filter-ui.js'
import { remoteNames } from '../context/look-up-names.js'
import { typedScopeOf } from '../context/typed-scope-of.js'
import { useNameLookup } from '../context/use-name-lookup.js'
import { useTyping } from '../context/use-typing.js'

export interface QueryDraft {
  text: string
  setText(text: string): void
  /** Applies the text if all of it is valid. Otherwise it shows why not, and takes back what was applied on the way. */
  commit(): void
  /** Applies the text after the debounce, unless `isUnfinished` then holds. */
  commitSoon(isUnfinished: () => boolean): void
  /** Goes back to the filters from before the typing, unless it was applied. Returns whether it did. */
  revert(): boolean
  issues: FilterIssue[]
  /** The first issue in words. */
  error?: string
}

interface Typed {
  text: string
  /** The filters that this was typed over, or has applied. Any others discard it. */
  base: string
  /** The filters from before this run of typing. */
  origin: FiltersState
  isApplied?: boolean
  issues?: FilterIssue[]
  /** The reader of words could not be loaded. */
  isUnread?: boolean
}

const inWords = /* @__PURE__ */ onDemand(() => import('../../formats/query/typed/in-words.js'))

/** Equal for filters that differ only in their drafts. */
function meaningOf(filters: FiltersState, { snapshot }: FilterUi): string {
  return JSON.stringify(toFilterJSON(filters, snapshot.columns))
}

export function useQueryDraft(): QueryDraft {
  const ui = useUi()
  const latest = useLatest(ui)
  const lookup = useNameLookup()
  useLoadWhenIdle(inWords)
  const { editedFilters, snapshot, wording } = ui
  const words = JSON.stringify(ui.props.words)
  // biome-ignore lint/correctness/useExhaustiveDependencies: `ui` is new on each render, and these are all that the text depends on
  const committed = useMemo(
    () => ({
      text: writeQuery(editedFilters, typedScopeOf(ui)),
      meaning: meaningOf(editedFilters, ui),
    }),
    [editedFilters, snapshot.columns, wording.locale, words],
  )
  const typing = useTyping<Typed>(({ base }) => base === committed.meaning)
  const draft = typing.shown
  // An answer that comes after the box has gone must apply nothing.
  const discard = useLatest(() => typing.set(undefined))
  useEffect(() => () => discard.current(), [discard])

  function apply(current: Typed, filters: FiltersState): void {
    const meaning = meaningOf(filters, latest.current)
    // Text that means what is already there leaves the other views' drafts alone.
    if (meaning === current.base) return
    current.base = meaning
    latest.current.editTo(filters)
  }

  function read(isFinal: boolean, mayAsk = true): void {
    typing.cancelWait()
    const current = typing.latest()
    if (!current) return
    const scope = { ...typedScopeOf(latest.current), inWords: inWords.loaded }
    if (!scope.inWords && mayBeInWords(current.text, scope)) {
      inWords.load().then((loaded) => {
        if (typing.latest() !== current) return
        if (loaded) return read(isFinal)
        current.isUnread = true
        typing.render()
      })
      return
    }
    current.isUnread = false
    const reading = readTypedText(current.text, scope)
    const { filters, issues: tooFar } = withinScope(reading.filters, scope)
    const issues = [...reading.issues, ...tooFar]
    const wanted = remoteNames(issues, latest.current)
    const answer = mayAsk ? lookup.start(wanted) : undefined
    if (answer) {
      // An answer may bring up the next unknown name, but a failure must not be tried without end.
      answer.then(() => typing.latest() === current && read(isFinal, !lookup.hasFailed(wanted)))
      return
    }
    current.issues = issues
    current.isApplied = issues.length === 0
    // A quote or bracket that is still open is no reason to take back what came before it.
    const isRefused = issues.some(({ code }) => isFinal || code !== 'syntax')
    if (current.isApplied || isRefused) apply(current, isRefused ? current.origin : filters)
    if (current.isApplied && isFinal) current.origin = filters
    typing.render()
  }

  const issues = draft?.issues ?? []
  return {
    text: draft?.text ?? committed.text,
    issues,
    error:
      draft?.isUnread || lookup.hasFailed(remoteNames(issues, ui))
        ? ui.say('loadFailed')
        : issues[0] && wording.issue(issues[0]),
    commit: () => read(true),
    setText(text) {
      const { base = committed.meaning, origin = editedFilters } = typing.latest() ?? {}
      typing.set({ text, base, origin })
    },
    commitSoon(isUnfinished) {
      typing.afterPause(() => isUnfinished() || read(false))
    },
    revert() {
      if (!draft || draft.isApplied) return false
      apply(draft, draft.origin)
      typing.set(undefined)
      return true
    },
  }
}
