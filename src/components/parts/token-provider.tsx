import {
  createContext,
  type ReactElement,
  type ReactNode,
  type RefObject,
  useMemo,
  useState,
} from 'react'
import { stableValue } from '../../model/memo.js'
import { useLatest } from '../../react/use-latest.js'
import type { PanelState } from '../base/panel.js'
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
  const [stableLook] = useState(() => stableValue<TokenLook>())
  const look = stableLook(lookOf(token, ui))
  const shown = useMemo(() => ({ ...look, latest }), [look, latest])
  return (
    <TokenStateContext.Provider value={token}>
      <ShownTokenContext.Provider value={shown}>{children}</ShownTokenContext.Provider>
    </TokenStateContext.Provider>
  )
}

export interface TokenControls extends ShownToken {
  element: RefObject<HTMLDivElement | null>
  operatorPanel: PanelState
  valuePanel: PanelState
  /** Arranges for focus to go to the neighbour, then to the button, once this token has gone. */
  passFocusOn(): void
}

export const TokenControlsContext = createContext<TokenControls | undefined>(undefined)

export function useToken(part: string): TokenControls {
  return useParent(TokenControlsContext, 'Token', part)
}
