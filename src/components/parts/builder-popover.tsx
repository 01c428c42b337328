'use client'

import { useRef } from 'react'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { focusFirstField } from '../base/first-field.js'
import { focusedBeside } from '../base/focus.js'
import { barLayer } from '../base/layers.js'
import { componentOnDemand } from '../base/on-demand.js'
import { Panel } from '../base/panel.js'
import { type PanelProps, usePanel } from '../base/panel-state.js'
import { definePart } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { useRootParts } from '../context/root-parts.js'

/** The props of `Filter.BuilderPopover`. */
export interface BuilderPopoverProps extends PanelProps {
  open: boolean
  onOpenChange(open: boolean): void
}

const Builder = /* @__PURE__ */ componentOnDemand(
  async () => (await import('../builder/filter-builder.js')).FilterBuilder,
)

/** A popover under the root, to open from its `onOpenBuilder`. With no children it holds a `FilterBuilder`. */
export const BuilderPopover = /* @__PURE__ */ definePart<'div', BuilderPopoverProps>(
  'BuilderPopover',
  function useBuilderPopover({ open, onOpenChange, children, ...given }, ref) {
    const { props, say, readOnly } = useUi('BuilderPopover')
    const parts = useRootParts()
    const panel = usePanel<unknown, HTMLElement>(barLayer, {
      open,
      onOpenChange,
      fallback: parts.home,
    })
    // Read while rendering, before the popover has taken the focus. Only a group's token is a trigger to go back to.
    const opener = useRef<Element | null>(null)
    if (!open) opener.current = null
    else opener.current ??= focusedBeside(parts.root.current)
    useBrowserLayoutEffect(() => {
      const values = open ? parts.list('token').map((token) => token.parts.value.current) : []
      panel.trigger.current = values.find((value) => value === opener.current) ?? null
    }, [open, parts, panel.trigger])
    if (readOnly) return null
    return (
      <Panel
        state={panel}
        name="builder"
        anchor={parts.root}
        forwardedRef={ref}
        aria-label={say('advanced')}
        {...given}
      >
        {() =>
          children ?? (
            <Builder
              {...props}
              ref={focusFirstField}
              failure={<div data-filterbar="error">{say('loadFailed')}</div>}
            />
          )
        }
      </Panel>
    )
  },
)
