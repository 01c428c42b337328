'use client'

import { forwardRef, type MouseEvent, type ReactElement, type ReactNode, useRef } from 'react'
import { withTopLevel } from '../formats/top-level.js'
import type { FiltersInput } from '../model/filters.js'
import { isSearchWord, searchTextOf, withSearchText } from '../store/search-words.js'
import { focusFirstField } from './base/first-field.js'
import { focusedBeside } from './base/focus.js'
import { type BarLayer, barLayer } from './base/layers.js'
import { componentOnDemand } from './base/on-demand.js'
import { Panel } from './base/panel.js'
import { type PanelState, usePanel } from './base/panel-state.js'
import { useUi } from './context/filter-ui.js'
import { useRootParts } from './context/root-parts.js'
import { Apply, Clear, Discard, Match, Preset, Redo, Undo } from './parts/buttons.js'
import { FoldingTokens } from './parts/folding-tokens.js'
import { Menu, MenuContent, MenuTrigger } from './parts/menu.js'
import { Notice, Status } from './parts/notice.js'
import { Root, type RootProps } from './parts/root.js'
import { SearchField } from './parts/search-field.js'
import { shownTokens } from './parts/shown-tokens.js'

/** The props of `DataTableFilter`. Others go to its `div`. */
export interface DataTableFilterProps extends Omit<RootProps, 'asChild' | 'onOpenBuilder'> {
  /** Quick filters, shown as toggles. */
  presets?: readonly { label: string; filters: FiltersInput }[]
  /** The ids of columns that always have a place: a dashed "+ Status" until they are in use. */
  pinned?: readonly string[]
  /** Starts the bar with a field for free text. A string is its placeholder. */
  search?: boolean | string
  /** A key that opens the menu from anywhere but a text field, such as `f`. */
  shortcut?: string
  /** Shows undo and redo buttons. */
  showHistory?: boolean
  /** Under the server strategy, the total to announce to screen readers. */
  resultCount?: number
  /** Goes at the end of the bar. */
  children?: ReactNode
}

const Builder = componentOnDemand(
  async () => (await import('./builder/filter-builder.js')).FilterBuilder,
)

function BuilderPanel({ state }: { state: PanelState<BarLayer> }): ReactElement | null {
  const { props, say, readOnly } = useUi()
  const { root } = useRootParts()
  if (readOnly) return null
  return (
    <Panel state={state} name="builder" anchor={root} aria-label={say('advanced')}>
      {() => (
        <Builder
          {...props}
          ref={focusFirstField}
          failure={<div data-filterbar="error">{say('loadFailed')}</div>}
        />
      )}
    </Panel>
  )
}

/** The tokens, and the end of the bar. */
function Conditions({
  pinned,
  search,
  children,
}: Pick<DataTableFilterProps, 'pinned' | 'search' | 'children'>): ReactElement {
  const ui = useUi()
  const parts = useRootParts()
  const tokens = shownTokens(ui, Boolean(search))
  // The words in the search field are no reason to offer "match any".
  const joinsTokens =
    !search || ui.top.match === 'any' || tokens.filter(({ token }) => !token.locked).length > 1
  function keepSearchApart(event: MouseEvent): void {
    const text = search && searchTextOf(ui.editedFilters)
    if (!text) return
    event.preventDefault()
    parts.focusSoon(parts.home)
    ui.editTo(
      withSearchText(
        withTopLevel(
          'any',
          ui.top.nodes.filter((node) => !isSearchWord(node)),
        ),
        text,
      ),
    )
  }
  return (
    <>
      <FoldingTokens tokens={tokens} pinned={pinned} />
      <div data-filterbar="bar-end">
        {joinsTokens && <Match onClick={keepSearchApart} />}
        {children}
      </div>
    </>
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
    { presets, pinned, search, shortcut, showHistory, resultCount, children, ...props },
    ref,
  ) {
    const menuTrigger = useRef<HTMLButtonElement>(null)
    const builder = usePanel(barLayer, () => menuTrigger.current)
    const openBuilder = (): void => {
      const opener = focusedBeside(menuTrigger.current) as HTMLButtonElement | null
      builder.trigger.current = opener?.matches('[data-filterbar=token-value]') ? opener : null
      builder.setOpen(true)
    }
    return (
      <Root data-filterbar="bar" {...props} ref={ref} onOpenBuilder={openBuilder}>
        {search && <SearchField placeholder={search === true ? undefined : search} />}
        <Menu shortcut={shortcut}>
          <MenuTrigger ref={menuTrigger} />
          <MenuContent />
        </Menu>
        {presets?.map(({ label, filters }) => (
          <Preset key={label} filters={filters}>
            {label}
          </Preset>
        ))}
        <Conditions pinned={pinned} search={search}>
          {showHistory && <Undo />}
          {showHistory && <Redo />}
          <Clear />
          <Discard />
          <Apply />
          {children}
        </Conditions>
        <Notice />
        <Status resultCount={resultCount} />
        <BuilderPanel state={builder} />
      </Root>
    )
  },
)
