import {
  createContext,
  createRef,
  type ReactElement,
  type ReactNode,
  type RefObject,
  type SyntheticEvent,
  useRef,
  useState,
} from 'react'
import { keepIfEqual } from '../../model/same-value.js'
import { useLatest } from '../../react/use-latest.js'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { type FilterUi, useUi } from '../context/filter-ui.js'
import type { TokenPartName } from '../context/root-parts.js'
import { useParent } from '../context/use-parent.js'
import { lookOf, type TokenLook } from './token-look.js'
import type { TokenState } from './token-state.js'

/** How a token's parts reach each other. */
interface TokenRefs {
  element: RefObject<HTMLElement | null>
  parts: Record<TokenPartName, RefObject<HTMLElement | null>>
  /** Where the value's button leaves the function that opens its editor. */
  openValue: RefObject<(() => void) | null>
  /** Where the remove button leaves what it does, for Backspace. */
  pressRemove: RefObject<((event: SyntheticEvent) => void) | null>
}

const createRefs = (): TokenRefs => ({
  element: createRef(),
  parts: { column: createRef(), operator: createRef(), value: createRef(), remove: createRef() },
  openValue: createRef(),
  pressRemove: createRef(),
})

export interface ShownToken extends TokenLook {
  refs: TokenRefs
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
  const [refs] = useState(createRefs)
  const next = { ...lookOf(token, ui), latest, refs }
  const last = useRef(next)
  // An app's `renderValue` may read more than the condition, such as its own language.
  const mayBeStale = ui.isAppsRender && next.subject?.column.renderValue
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

export const InTokenContext = createContext<true | undefined>(undefined)

/** For the parts of a `Filter.Token`. */
export function useShownToken(part: string): ShownToken {
  useParent(InTokenContext, 'Token', part)
  return useParent(ShownTokenContext, 'Tokens')
}
