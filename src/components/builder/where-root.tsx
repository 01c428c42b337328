import { type KeyboardEvent, type ReactElement, type ReactNode, useMemo } from 'react'
import { useUi } from '../context/filter-ui.js'
import { CloseContext } from '../context/opened-in.js'
import { RootPartsContext, useNewRootParts, useRootParts } from '../context/root-parts.js'
import { handleRootKey } from '../parts/root-keys.js'
import { BuilderContext, NodeContext } from './builder-context.js'

interface WhereRootProps {
  label: string
  announce(message: string): void
  children: ReactNode
}

/** A builder's root over a `where`. Its paths start anew, so it keeps its parts, focus and drags to itself. */
export function WhereRoot({ label, announce, children }: WhereRootProps): ReactElement {
  const ui = useUi()
  const outer = useRootParts()
  const own = useNewRootParts()
  const parts = useMemo(
    (): typeof own => ({ ...own, list: (kind) => (kind === 'notice' ? outer : own).list(kind) }),
    [own, outer],
  )
  return (
    <RootPartsContext.Provider value={parts}>
      <BuilderContext.Provider value={{ announce }}>
        <NodeContext.Provider value={undefined}>
          <CloseContext.Provider value={undefined}>
            {/* biome-ignore lint/a11y/useSemanticElements: a group of tokens, as every root is */}
            <div
              ref={parts.root}
              role="group"
              aria-label={label}
              data-filterbar="builder-where"
              onKeyDown={(event: KeyboardEvent) => handleRootKey(event, ui, parts)}
            >
              {children}
            </div>
          </CloseContext.Provider>
        </NodeContext.Provider>
      </BuilderContext.Provider>
    </RootPartsContext.Provider>
  )
}
