import { type KeyboardEvent, type ReactElement, type ReactNode, type Ref, useMemo } from 'react'
import { PartElement, type PartProps } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { CloseContext } from '../context/opened-in.js'
import { RootPartsContext, useNewRootParts, useRootParts } from '../context/root-parts.js'
import { handleRootKey } from '../parts/root-keys.js'
import { BuilderContext, type BuilderScope, NodeContext } from './builder-context.js'

interface WhereRootProps extends Omit<BuilderScope, 'group'> {
  label: string
  given?: PartProps<'div'>
  forwardedRef?: Ref<HTMLDivElement>
  children: ReactNode
}

/** A builder's root over a `where`. Its paths start anew, so it keeps its parts, focus and drags to itself. */
export function WhereRoot({
  label,
  announce,
  templates,
  given = {},
  forwardedRef = null,
  children,
}: WhereRootProps): ReactElement {
  const ui = useUi()
  const outer = useRootParts()
  const own = useNewRootParts()
  const parts = useMemo(
    (): typeof own => ({ ...own, list: (kind) => (kind === 'notice' ? outer : own).list(kind) }),
    [own, outer],
  )
  return (
    <RootPartsContext.Provider value={parts}>
      <BuilderContext.Provider value={{ announce, templates }}>
        <NodeContext.Provider value={undefined}>
          <CloseContext.Provider value={undefined}>
            <PartElement
              as="div"
              name="builder-where"
              given={given}
              refs={[forwardedRef, parts.root]}
              role="group"
              aria-label={label}
              onKeyDown={(event: KeyboardEvent) => handleRootKey(event, ui, parts)}
            >
              {children}
            </PartElement>
          </CloseContext.Provider>
        </NodeContext.Provider>
      </BuilderContext.Provider>
    </RootPartsContext.Provider>
  )
}
