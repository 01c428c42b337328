'use client'

import { forwardRef, type ReactNode, type RefAttributes } from 'react'
import type { AnyColumns } from '../../checks/checked.js'
import type { ExpectedIds } from '../../checks/names.js'
import type { FiltersInput } from '../../model/filters.js'
import type { CheckedProps, Forwarding } from '../base/checked-props.js'
import * as Filter from '../parts/index.js'
import * as Panel from './index.js'
import type { RootProps } from './root.js'

/** The props of `FilterPanel`. Others go to its `div`. */
export interface FilterPanelProps extends Omit<RootProps, 'asChild' | 'children'> {
  /** The ids of the sections that start open, besides those in use. Default: the first five. */
  defaultOpen?: readonly string[]
  /** Leaves out the header, the other conditions and the messages, for a page whose bar has them. */
  sectionsOnly?: boolean
  /** Under the server strategy, the total to announce to screen readers. */
  resultCount?: number
}

/** The type of the component, whose props are checked against the columns. */
export interface FilterPanel extends Forwarding {
  <
    TColumns extends AnyColumns = AnyColumns,
    const TOpen extends readonly string[] = readonly string[],
    // With the same type parameters as the bar, `isWide ? FilterPanel : DataTableFilter` can be rendered.
    _TUnused extends readonly { label: string; filters: FiltersInput }[] = [],
  >(
    props: CheckedProps<
      FilterPanelProps & RefAttributes<HTMLDivElement>,
      TColumns,
      { defaultOpen?: TOpen },
      { defaultOpen: ExpectedIds<TOpen, TColumns[number]> }
    >,
  ): ReactNode
}

/**
 * A sidebar with a section for each column: options with counts, a histogram, or a timeline.
 *
 * @example
 * <FilterPanel {...filter} />
 */
export const FilterPanel = /* @__PURE__ */ forwardRef<HTMLDivElement, FilterPanelProps>(
  function FilterPanel({ defaultOpen, sectionsOnly, resultCount, ...props }, ref) {
    return (
      <Panel.Root {...props} ref={ref}>
        {!sectionsOnly && (
          <div data-filterbar="panel-header">
            <Panel.Title />
            <div data-filterbar="bar-end">
              <Filter.Match />
              <Filter.Clear />
              <Filter.Discard />
              <Filter.Apply />
            </div>
            <div data-filterbar="panel-tokens">
              <Panel.Tokens />
            </div>
            <Filter.Notice />
            <Filter.Status resultCount={resultCount} />
          </div>
        )}
        <Panel.Sections defaultOpen={defaultOpen} />
      </Panel.Root>
    )
  },
) as FilterPanel
