'use client'

import { Fragment, type ReactElement } from 'react'
import type { AnyColumns } from '../../checks/checked.js'
import { highlighterFor } from '../../plan/highlighter.js'
import type { FilterActions } from '../../store/actions.js'
import { storeOf } from '../../store/store.js'
import type { WithCheckedColumn } from '../base/checked-props.js'
import { useNamedColumns } from '../context/use-named-columns.js'
import { warnOfSpread } from './warn-of-spread.js'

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
 * <FilterHighlight actions={filter.actions} column="title">{row.title}</FilterHighlight>
 */
export function FilterHighlight<
  TColumns extends AnyColumns = AnyColumns,
  TId extends string = never,
>(props: WithCheckedColumn<FilterHighlightProps, TColumns, TId>): ReactElement
export function FilterHighlight(props: FilterHighlightProps): ReactElement {
  warnOfSpread('FilterHighlight', props)
  const { actions, column, children } = props
  const store = storeOf(actions)
  const [config] = useNamedColumns(store, [column])
  const { plans, table } = store.getFrame()
  const text = `${children ?? ''}`
  const ranges = config
    ? highlighterFor(plans.value.applied, table.scope.columns)(config.id, text)
    : []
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
