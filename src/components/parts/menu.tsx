'use client'

import { createContext, type ReactElement, type ReactNode, useEffect, useMemo } from 'react'
import { isTextField } from '../base/focus.js'
import { Glyph } from '../base/icons.js'
import { type BarLayer, barLayer } from '../base/layers.js'
import { Panel } from '../base/panel.js'
import { type OpenProps, type PanelProps, type PanelState, usePanel } from '../base/panel-state.js'
import { definePart, PartElement } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { useListedPart, useRootParts } from '../context/root-parts.js'
import { useParent } from '../context/use-parent.js'
import { useWords } from '../context/words.js'
import { useWarmMenu } from './use-warm-menu.js'

/** The props of `Filter.Menu`. */
export interface MenuProps extends OpenProps {
  /** A key that opens the menu from anywhere but a text field, such as `f`. */
  shortcut?: string
  children: ReactNode
}

const MenuContext = /* @__PURE__ */ createContext<
  { panel: PanelState<BarLayer>; shortcut?: string } | undefined
>(undefined)

function useMenu(part: string): { panel: PanelState<BarLayer>; shortcut?: string } {
  return useParent(MenuContext, 'Menu', part)
}

/** Holds the open state of the menu that adds conditions. It renders no element. */
export function Menu({ shortcut, children, ...openProps }: MenuProps): ReactElement | null {
  const { readOnly } = useUi('Menu')
  const panel = usePanel(barLayer, openProps)
  const { setOpen, trigger } = panel
  useEffect(() => {
    if (!shortcut || readOnly) return undefined
    const openOnKey = (event: KeyboardEvent): void => {
      const target = event.composedPath()[0] as HTMLElement
      const isTyping = isTextField(target) || target.matches?.('select')
      const dialog = target.closest?.('dialog, [role=dialog]')
      if (isTyping || (dialog && !dialog.contains(trigger.current)) || event.defaultPrevented)
        return
      if (
        event.key?.toLowerCase() !== shortcut.toLowerCase() ||
        event.ctrlKey ||
        event.metaKey ||
        event.altKey
      )
        return
      event.preventDefault()
      setOpen(true)
    }
    document.addEventListener('keydown', openOnKey)
    return () => document.removeEventListener('keydown', openOnKey)
  }, [shortcut, readOnly, setOpen, trigger])
  return readOnly ? null : (
    <MenuContext.Provider value={{ panel, shortcut }}>{children}</MenuContext.Provider>
  )
}

/** The "Filter" button. */
export const MenuTrigger = /* @__PURE__ */ definePart<'button'>(
  'MenuTrigger',
  function useMenuTrigger(given, ref) {
    const { panel, shortcut } = useMenu('MenuTrigger')
    useListedPart('trigger', panel.trigger, {})
    return (
      <PartElement
        as="button"
        name="trigger"
        given={given}
        refs={[ref, panel.trigger]}
        aria-keyshortcuts={shortcut}
        {...panel.triggerProps}
      >
        <Glyph name="filter" />
        {useWords().say('filter')}
      </PartElement>
    )
  },
)

/** The popover. With no children it has the columns and their editors. */
export const MenuContent = /* @__PURE__ */ definePart<'div', PanelProps>(
  'MenuContent',
  function useMenuContent({ children, ...given }, ref) {
    const { panel } = useMenu('MenuContent')
    const { root } = useRootParts()
    const { trigger } = panel
    // An app that controls the menu may open it with a button of its own.
    const anchor = useMemo(
      () => ({
        get current() {
          return trigger.current ?? root.current
        },
      }),
      [trigger, root],
    )
    useWarmMenu()
    return (
      <Panel
        state={panel}
        name="menu"
        anchor={anchor}
        forwardedRef={ref}
        aria-label={useWords().say('filter')}
        {...given}
      >
        {({ MenuPages }) => children ?? <MenuPages />}
      </Panel>
    )
  },
)
