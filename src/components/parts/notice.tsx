'use client'

import { Fragment, useState } from 'react'
import { readLocks } from '../../formats/read-locks.js'
import { readTree } from '../../formats/read-tree.js'
import { refusedPart } from '../../formats/table/refused-part.js'
import type { FiltersState } from '../../model/filters.js'
import type { FilterIssue } from '../../model/issue.js'
import { sameValue } from '../../model/same-value.js'
import { Glyph } from '../base/icons.js'
import { definePart, PartElement, type PartProps, VISUALLY_HIDDEN } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { useListedPart, useRootParts } from '../context/root-parts.js'

const LISTED_ISSUES = 10

type Heading = 'leftOut' | 'sortRefused' | 'pageRefused' | 'pageSizeRefused'

/** What became of the thing at fault. An unreadable cell's message says that itself. */
function headingOf(issue: FilterIssue): Heading | undefined {
  const part = refusedPart(issue)
  if (part) return `${part}Refused`
  return issue.code === 'unreadable-cell' ? undefined : 'leftOut'
}

/** Says what was left out of a link or an editor, and which cells cannot be read. Absent while all is well. */
export const Notice = /* @__PURE__ */ definePart<'div'>('Notice', function useNotice(given, ref) {
  const ui = useUi('Notice')
  const { home, root } = useRootParts()
  const [dismissed, setDismissed] = useState<FilterIssue[]>([])
  const [told, setTold] = useState<{ issue: FilterIssue; filters: FiltersState }>()
  useListedPart('notice', root, {
    tell: (issue) => setTold({ issue, filters: ui.store.getEdits().editedFilters }),
  })
  // It goes with the next edit.
  const unapplied = told?.filters === ui.editedFilters ? [told.issue] : []
  if (ui.snapshot.issues.length === 0 && unapplied.length === 0) return null
  // A faulty condition that is in the state has a token of its own.
  const onTokens = [
    ...readTree(ui.store.getEdits().filters, ui.scope).issues,
    ...readLocks(ui.snapshot.lockedFilters, ui.scope).issues,
  ]
  const issues = ui.snapshot.issues.filter(
    (issue) => ![...onTokens, ...dismissed].some((other) => sameValue(issue, other)),
  )
  if (issues.length === 0 && unapplied.length === 0) return null

  // Each cause once, with what became of it.
  const messages = [
    ...new Map(
      [...unapplied, ...issues].map((issue) => [
        ui.wording.issue(issue),
        unapplied.includes(issue) ? undefined : headingOf(issue),
      ]),
    ),
  ]
  const dismiss = (): void => {
    home()?.focus()
    setTold(undefined)
    setDismissed([...dismissed, ...issues])
  }
  return (
    <PartElement as="div" name="notice" given={given} refs={[ref]} role="alert">
      <Glyph name="warning" />
      <span data-filterbar="notice-text">
        {messages.slice(0, LISTED_ISSUES).map(([message, heading], place) => (
          <Fragment key={message}>
            {place > 0 && ' '}
            {heading && heading !== messages[place - 1]?.[1] && <strong>{ui.say(heading)} </strong>}
            {message}
          </Fragment>
        ))}
        {messages.length > LISTED_ISSUES &&
          ` +${ui.wording.number(messages.length - LISTED_ISSUES)}`}
      </span>
      <button
        type="button"
        data-filterbar="icon-button"
        aria-label={ui.say('dismiss')}
        onClick={dismiss}
      >
        <Glyph name="close" />
      </button>
    </PartElement>
  )
})

/** The props of `Filter.Status`. */
export interface StatusProps extends PartProps<'div'> {
  /** Under the server strategy, the total that the server reports. */
  resultCount?: number
}

/** Announces the number of results to screen readers. Pass `style` to make it visible. */
export const Status = /* @__PURE__ */ definePart<'div', StatusProps>(
  'Status',
  function useStatus({ resultCount, ...given }, ref) {
    const { snapshot, say } = useUi('Status')
    const count =
      resultCount ?? (snapshot.strategy === 'client' ? snapshot.matchingRows.length : undefined)
    return (
      <PartElement
        as="div"
        name="status"
        given={given}
        refs={[ref]}
        role="status"
        style={VISUALLY_HIDDEN}
        suppressHydrationWarning
      >
        {count !== undefined && say('results', { count })}
      </PartElement>
    )
  },
)
