'use client'

import { forwardRef, type ReactElement, type ReactNode, useRef } from 'react'
import type { FiltersInput } from '../model/filters.js'
import { focusedBeside } from './base/focus.js'
import { onDemand } from './base/on-demand.js'
import { focusFirstField, Panel, type PanelState, usePanel } from './base/panel.js'
import { useUi } from './context/filter-ui.js'
import { Apply, Clear, Discard, Match, Preset, Redo, Undo } from './parts/buttons.js'
import { Menu, MenuContent, MenuTrigger } from './parts/menu.js'
import { Notice, Status } from './parts/notice.js'
import { Root, type RootProps } from './parts/root.js'
import { Tokens } from './parts/token.js'

/** The props of `DataTableFilter`. Others go to its `div`. */
export interface DataTableFilterProps extends Omit<RootProps, 'asChild' | 'onOpenBuilder'> {
  /** Quick filters, shown as toggles. */
  presets?: readonly { label: string; filters: FiltersInput }[]
  /** A key that opens the menu from anywhere but a text field, such as `f`. */
  shortcut?: string
  /** Shows undo and redo buttons. */
  showHistory?: boolean
  /** Under the server strategy, the total to announce to screen readers. */
  resultCount?: number
  /** Goes at the end of the bar. */
  children?: ReactNode
}

const Builder = onDemand(async () => (await import('./builder/filter-builder.js')).FilterBuilder)

function BuilderPanel({ state }: { state: PanelState }): ReactElement {
  const { props, root, say } = useUi()
  return (
    <Panel state={state} name="builder" anchor={root} aria-label={say('advanced')}>
      <Builder
        {...props}
        ref={focusFirstField}
        failure={<div data-filterbar="error">{say('loadFailed')}</div>}
      />
    </Panel>
  )
}

/**
 * The filter bar: a menu that adds conditions, and a token for each.
 *
 * @example
 * <DataTableFilter columns={columns} filters={filters} actions={actions} strategy={strategy} />
 */
export const DataTableFilter = /* @__PURE__ */ forwardRef<HTMLDivElement, DataTableFilterProps>(
  function DataTableFilter(
    { presets, shortcut, showHistory, resultCount, children, ...props },
    ref,
  ) {
    const menuTrigger = useRef<HTMLButtonElement>(null)
    const builder = usePanel(() => menuTrigger.current)
    const openBuilder = (): void => {
      const opener = focusedBeside(menuTrigger.current) as HTMLButtonElement | null
      builder.trigger.current = opener?.matches('[data-filterbar=token-value]') ? opener : null
      builder.setOpen(true)
    }
    return (
      <Root data-filterbar="bar" {...props} ref={ref} onOpenBuilder={openBuilder}>
        <Menu shortcut={shortcut}>
          <MenuTrigger ref={menuTrigger} />
          <MenuContent />
        </Menu>
        {presets?.map(({ label, filters }) => (
          <Preset key={label} filters={filters}>
            {label}
          </Preset>
        ))}
        <Tokens />
        <div data-filterbar="bar-end">
          <Match />
          {showHistory && <Undo />}
          {showHistory && <Redo />}
          <Clear />
          <Discard />
          <Apply />
          {children}
        </div>
        <Notice />
        <Status resultCount={resultCount} />
        <BuilderPanel state={builder} />
      </Root>
    )
  },
)
