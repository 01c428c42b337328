'use client'

import { forwardRef, type ReactElement } from 'react'
import { sameValue } from '../../model/same-value.js'
import { editAt } from '../../model/tree.js'
import type { RemovalSuggestion } from '../../store/suggest-removal.js'
import { tablePartsTable } from '../../wording/table-parts-table.js'
import { useUi } from '../context/filter-ui.js'
import { useRootParts } from '../context/root-parts.js'
import { Apply, Discard } from '../parts/buttons.js'
import { PlainRoot, type RootProps } from '../parts/plain-root.js'

/** The props of `FilterNoResults`. Others go to its `div`. */
export interface FilterNoResultsProps
  extends Omit<RootProps, 'asChild' | 'onOpenBuilder' | 'children'> {
  /** Under the server strategy, the total that the server reports. */
  resultCount?: number
}

function Hint({ node, count }: RemovalSuggestion): ReactElement {
  const { wording, say, describer } = useUi()
  // A message keeps the placeholders that it is not given.
  const text = wording.from(tablePartsTable)('without', { results: say('results', { count }) })
  const [before, after] = text.split('{filter}')
  return (
    <span data-filterbar="no-results-hint">
      {before}
      <bdi data-filterbar="no-results-filter" suppressHydrationWarning>
        {describer.sentence([node])}
      </bdi>
      {after}
    </span>
  )
}

function WayOut({ resultCount }: Pick<FilterNoResultsProps, 'resultCount'>): ReactElement | null {
  const ui = useUi()
  const { root } = useRootParts()
  const { snapshot, readOnly } = ui
  const say = ui.wording.from(tablePartsTable)
  const isCounted = snapshot.strategy === 'client' && !snapshot.isPending && !snapshot.error
  if ((resultCount ?? (isCounted ? snapshot.matchingRows.length : undefined)) !== 0) return null

  // The suggestion is for the filters that a controlling parent has accepted, and not for an edit on its way.
  const isOvertaken = !sameValue(ui.editedFilters, snapshot.editedFilters)
  const suggestion = readOnly || isOvertaken ? undefined : snapshot.suggestRemoval()
  // With no rows to bring back, clearing would only lose the filters.
  const canClear = !readOnly && ui.editedFilters.length > 0 && snapshot.count([]) !== 0
  const keepingFocus = (action: () => void) => (): void => {
    root.current?.focus()
    action()
  }
  return (
    <>
      <strong data-filterbar="no-results-title">{ui.say('noResults')}</strong>
      {suggestion && <Hint {...suggestion} />}
      <span data-filterbar="no-results-actions">
        {suggestion && (
          <button
            type="button"
            data-filterbar="button"
            onClick={keepingFocus(() =>
              ui.editTo(editAt(snapshot.editedFilters, suggestion.path, () => undefined)),
            )}
          >
            {say('removeIt')}
          </button>
        )}
        {canClear && (
          <button
            type="button"
            data-filterbar={suggestion ? 'clear' : 'button'}
            onClick={keepingFocus(() => ui.actions.removeAllFilters())}
          >
            {say('clearAll')}
          </button>
        )}
        <Discard />
        <Apply />
      </span>
    </>
  )
}

/**
 * Empty while there are rows. With none, it says which condition to remove and how many rows that gives.
 *
 * @example
 * <FilterNoResults {...filter} />
 */
export const FilterNoResults = /* @__PURE__ */ forwardRef<HTMLDivElement, FilterNoResultsProps>(
  function FilterNoResults({ resultCount, ...props }, ref) {
    return (
      // It takes the focus from its buttons as they go, so that Ctrl+Z brings the filter back.
      <PlainRoot data-filterbar="no-results" tabIndex={-1} {...props} ref={ref}>
        <WayOut resultCount={resultCount} />
      </PlainRoot>
    )
  },
)
