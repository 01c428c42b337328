import {
  createContext,
  type ReactElement,
  type ReactNode,
  type RefObject,
  type SyntheticEvent,
  useRef,
} from 'react'
import { keepIfEqual } from '../../model/same-value.js'
import { useLatest } from '../../react/use-latest.js'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import type { BarLayer } from '../base/layers.js'
import type { PanelState } from '../base/panel-state.js'
import { type FilterUi, useUi } from '../context/filter-ui.js'
import { useParent } from '../context/use-parent.js'
import { lookOf, type TokenLook } from './token-look.js'
import type { TokenState } from './token-state.js'

interface ShownToken extends TokenLook {
  /** For event handlers: a token that looks the same may have moved, or been given other actions. */
  latest: { current: { ui: FilterUi; token: TokenState } }
}

/** Changes with every edit. Only an open editor reads it. */
export const TokenStateContext = createContext<TokenState | undefined>(undefined)

export const ShownTokenContext = createContext<ShownToken | undefined>(undefined)

/** Tells the `Token` inside it what to show. */
export function TokenProvider({
  token,
  children,
}: {
  token: TokenState
  children: ReactNode
}): ReactElement {
  const ui = useUi()
  const latest = useLatest({ ui, token })
  const next = { ...lookOf(token, ui), latest }
  const last = useRef(next)
  // An app's `renderValue` may read more than the condition, such as its own language.
  const mayBeStale = ui.isAppsRender && next.column?.renderValue
  const shown = mayBeStale ? next : keepIfEqual(last.current, next)
  useBrowserLayoutEffect(() => {
    last.current = shown
  })
  return (
    <TokenStateContext.Provider value={token}>
      <ShownTokenContext.Provider value={shown}>{children}</ShownTokenContext.Provider>
    </TokenStateContext.Provider>
  )
}

export interface TokenControls extends ShownToken {
  element: RefObject<HTMLDivElement | null>
  removeButton: RefObject<HTMLButtonElement | null>
  /** Where the remove button leaves what it does, for Backspace. */
  pressRemove: RefObject<((event: SyntheticEvent) => void) | null>
  columnPanel: PanelState<BarLayer>
  operatorPanel: PanelState<BarLayer>
  valuePanel: PanelState<BarLayer>
  /** Arranges for focus to go to the neighbour, then to the button, once this token has gone. */
  passFocusOn(): void
}

export const TokenControlsContext = createContext<TokenControls | undefined>(undefined)

export function useToken(part: string): TokenControls {
  return useParent(TokenControlsContext, 'Token', part)
}
