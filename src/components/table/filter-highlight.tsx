'use client'

import { Fragment, type ReactElement, useSyncExternalStore } from 'react'
import { highlighterFor } from '../../plan/highlighter.js'
import type { PlanPart } from '../../plan/lower.js'
import type { FilterActions } from '../../store/actions.js'
import { storeOf } from '../../store/store.js'

/** The props of `FilterHighlight`. */
export interface FilterHighlightProps {
  /** From the hook. */
  actions: FilterActions
  /** The id of the column that the text is from. */
  column: string
  /** The cell's text, as it is shown. */
  children: string | number | null | undefined
}

/**
 * Puts a `<mark>` around each part of a cell's text that the filters matched.
 *
 * @example
 * <FilterHighlight {...filter} column="title">{row.title}</FilterHighlight>
 */
export function FilterHighlight({ actions, column, children }: FilterHighlightProps): ReactElement {
  const store = storeOf(actions)
  const inForce = (): PlanPart[] => store.getFrame().plans.value.applied
  const parts = useSyncExternalStore(store.subscribe, inForce, inForce)
  const { columns } = store.getFrame().table.scope
  const text = `${children ?? ''}`
  // While the columns load, no id is wrong.
  const ranges = columns.list.length > 0 ? highlighterFor(parts, columns)(column, text) : []
  return (
    <>
      {ranges.map(([start, end], index) => (
        <Fragment key={start}>
          {text.slice(ranges[index - 1]?.[1], start)}
          <mark data-filterbar="mark">{text.slice(start, end)}</mark>
        </Fragment>
      ))}
      {text.slice(ranges.at(-1)?.[1])}
    </>
  )
}
