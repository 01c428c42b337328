'use client'

import { forwardRef, type ReactElement, useRef } from 'react'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { type SavedViewsOptions, useSavedViews } from '../../react/use-saved-views.js'
import { earlyViewsTable } from '../../wording/built-in.js'
import { Glyph } from '../base/icons.js'
import { onDemand } from '../base/on-demand.js'
import { Panel } from '../base/panel.js'
import { usePanel } from '../base/panel-state.js'
import { useUi } from '../context/filter-ui.js'
import { PlainRoot, type RootProps } from '../parts/plain-root.js'

/** The props of `FilterViews`. Others go to its `div`. */
export interface FilterViewsProps
  extends SavedViewsOptions,
    Omit<RootProps, 'asChild' | 'onOpenBuilder' | 'children'> {}

const viewsLayer = /* @__PURE__ */ onDemand(() => import('./view-list.js'))

function ViewsMenu(options: SavedViewsOptions): ReactElement {
  const ui = useUi()
  const say = ui.wording.from(earlyViewsTable)
  const saved = useSavedViews(ui.actions, options)
  const { current, isModified } = saved
  const panel = usePanel(viewsLayer)
  const content = useRef<HTMLDivElement>(null)
  const unreadable = current ? saved.unreadableState(current.id) : []
  const isAmiss = saved.problems.length + saved.issues.length + unreadable.length > 0

  // Renaming, deleting or saving can take away the element that has the focus.
  useBrowserLayoutEffect(() => {
    if (panel.isOpen && document.activeElement === document.body) content.current?.focus()
  })

  return (
    <>
      <button
        type="button"
        data-filterbar="views-trigger"
        ref={panel.trigger}
        disabled={ui.readOnly}
        {...panel.triggerProps}
      >
        <Glyph name={isAmiss ? 'warning' : 'bookmark'} />
        <bdi data-filterbar="token-text">{current?.name ?? say('views')}</bdi>
        {isModified && <span data-filterbar="badge"> {say('modified')}</span>}
      </button>
      <Panel
        state={panel}
        name="views"
        forwardedRef={content}
        align="end"
        aria-label={say('views')}
      >
        {({ ViewList }) => <ViewList saved={saved} unreadable={unreadable} onClose={panel.close} />}
      </Panel>
    </>
  )
}

/** A menu of saved views: open, save, rename and delete. */
export const FilterViews = /* @__PURE__ */ forwardRef<HTMLDivElement, FilterViewsProps>(
  function FilterViews({ storage, table, customState, ...props }, ref) {
    return (
      <PlainRoot data-filterbar="views" {...props} ref={ref}>
        <ViewsMenu storage={storage} table={table} customState={customState} />
      </PlainRoot>
    )
  },
)
