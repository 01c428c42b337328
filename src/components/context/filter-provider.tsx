import type { ReactElement, ReactNode } from 'react'
import type { FilterProps } from './filter-props.js'
import { FilterUiContext, useFilterUi } from './filter-ui.js'
import { CloseContext } from './opened-in.js'
import { PopoverComponentContext } from './popover-component.js'
import { RootPartsContext, useNewRootParts } from './root-parts.js'
import { WordsContext } from './words.js'

interface FilterProviderProps {
  props: FilterProps
  onOpenBuilder?(): void
  children: ReactNode
}

/** The contexts, from what never changes to what changes with each edit. */
export function FilterProvider({
  props,
  onOpenBuilder,
  children,
}: FilterProviderProps): ReactElement {
  const ui = useFilterUi(props, onOpenBuilder)
  const parts = useNewRootParts()
  return (
    <RootPartsContext.Provider value={parts}>
      <WordsContext.Provider value={ui.words}>
        <PopoverComponentContext.Provider value={props.popoverComponent}>
          <FilterUiContext.Provider value={ui}>
            {/* A root in a popover is not what that popover is for. */}
            <CloseContext.Provider value={undefined}>{children}</CloseContext.Provider>
          </FilterUiContext.Provider>
        </PopoverComponentContext.Provider>
      </WordsContext.Provider>
    </RootPartsContext.Provider>
  )
}
