import type { ReactElement, ReactNode } from 'react'
import type { FilterProps } from './filter-props.js'
import { FilterUiContext, useFilterUi } from './filter-ui.js'
import { RootPartsContext, useNewRootParts } from './root-parts.js'
import { WordsContext } from './words.js'

interface FilterProviderProps {
  props: FilterProps
  onOpenBuilder?(): void
  children: ReactNode
}

/** One context for what changes with each edit, one for what changes with the locale, and one that never does. */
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
        <FilterUiContext.Provider value={ui}>{children}</FilterUiContext.Provider>
      </WordsContext.Provider>
    </RootPartsContext.Provider>
  )
}
