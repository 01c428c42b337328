'use client'

import type { ReactElement, ReactNode } from 'react'
import { useUi } from '../context/filter-ui.js'
import { shownTokens } from '../parts/shown-tokens.js'
import { Token } from '../parts/token.js'
import { InTokenContext, TokenProvider } from '../parts/token-provider.js'
import { useBuilder } from './builder-context.js'

/** Repeats its children for each locked filter. With none, it has a row with a `Filter.Token`. */
export function Locks({ children }: { children?: ReactNode }): ReactElement {
  useBuilder('Builder.Locks')
  const locks = shownTokens(useUi()).filter(({ token }) => token.locked)
  return (
    <InTokenContext.Provider value={true}>
      {locks.map(({ key, token }) => (
        <TokenProvider key={key} token={token}>
          {children ?? (
            <div data-filterbar="builder-row">
              <Token />
            </div>
          )}
        </TokenProvider>
      ))}
    </InTokenContext.Provider>
  )
}
