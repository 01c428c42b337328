'use client'

import { forwardRef, type ReactElement } from 'react'
import { sameItems } from '../../model/same-value.js'
import { columnPath } from '../context/column-path.js'
import { useUi } from '../context/filter-ui.js'
import { Apply, Clear, Discard } from '../parts/buttons.js'
import { Match } from '../parts/match.js'
import { Notice, Status } from '../parts/notice.js'
import { Root, type RootProps } from '../parts/root.js'
import { shownTokens } from '../parts/shown-tokens.js'
import { TokenList } from '../parts/tokens.js'
import { PanelSection } from './panel-section.js'

const OPEN_BY_DEFAULT = 5

/** The props of `FilterPanel`. Others go to its `div`. */
export interface FilterPanelProps
  extends Omit<RootProps, 'asChild' | 'onOpenBuilder' | 'children'> {
  /** The ids of the sections that start open, besides those in use. Default: the first five. */
  defaultOpen?: readonly string[]
  /** Leaves out the header, the other conditions and the messages, for a page whose bar has them. */
  sectionsOnly?: boolean
  /** Under the server strategy, the total to announce to screen readers. */
  resultCount?: number
}

/** All that narrows the rows and has no section, such as a lock or a group, shows as a token. */
function PanelHeader({ resultCount }: Pick<FilterPanelProps, 'resultCount'>): ReactElement {
  const ui = useUi()
  const inSections = ui.readOnly ? [] : ui.columns.map(({ id }) => columnPath(ui, id))
  const tokens = shownTokens(ui).filter(
    ({ token: { path } }) => !path || !inSections.some((other) => other && sameItems(other, path)),
  )
  return (
    <div data-filterbar="panel-header">
      <span data-filterbar="page-title">{ui.say('filters')}</span>
      <div data-filterbar="bar-end">
        <Match />
        <Clear />
        <Discard />
        <Apply />
      </div>
      <div data-filterbar="panel-tokens">
        <TokenList tokens={tokens} />
      </div>
      <Notice />
      <Status resultCount={resultCount} />
    </div>
  )
}

function Sections({ defaultOpen }: Pick<FilterPanelProps, 'defaultOpen'>): ReactElement[] {
  const { columns, readOnly } = useUi()
  return (readOnly ? [] : columns).map((column, index) => (
    <PanelSection
      key={column.id}
      column={column}
      isOpenAtFirst={defaultOpen?.includes(column.id) ?? index < OPEN_BY_DEFAULT}
    />
  ))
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
      <Root data-filterbar="panel" {...props} ref={ref}>
        {!sectionsOnly && <PanelHeader resultCount={resultCount} />}
        <Sections defaultOpen={defaultOpen} />
      </Root>
    )
  },
)
