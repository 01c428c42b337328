'use client'

import { type ReactElement, type ReactNode, useCallback, useState } from 'react'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { definePart, PartElement } from '../base/part.js'
import { CloseContext } from '../context/opened-in.js'
import { useWords } from '../context/words.js'
import { Root as FilterRoot, type RootProps as FilterRootProps } from '../parts/root.js'
import { type AddSection, PanelContext, SectionIdsContext, usePanelRoot } from './panel-context.js'

/** The props of `Panel.Root`. */
export type RootProps = Omit<FilterRootProps, 'onOpenBuilder'>

/** Apart from the root, so that a section that comes or goes renders only the tokens again. */
function SectionRegistry({ children }: { children: ReactNode }): ReactElement {
  const [ids, setIds] = useState<string[]>()
  useBrowserLayoutEffect(() => setIds((known = []) => known), [])
  const addSection = useCallback<AddSection>((id) => {
    setIds((known = []) => [...known, id])
    return () => setIds((known = []) => known.filter((_, index) => index !== known.indexOf(id)))
  }, [])
  return (
    <PanelContext.Provider value={addSection}>
      <SectionIdsContext.Provider value={ids}>{children}</SectionIdsContext.Provider>
    </PanelContext.Provider>
  )
}

/** Connects the panel's parts to the hook. `Filter.*` parts work in it too. */
export const Root = /* @__PURE__ */ definePart<'div', RootProps>(
  'Panel.Root',
  function useRoot(props, ref) {
    return (
      <SectionRegistry>
        {/* Its editors stay open, also where the panel is in a popover. */}
        <CloseContext.Provider value={undefined}>
          <FilterRoot data-filterbar="panel" {...props} ref={ref} />
        </CloseContext.Provider>
      </SectionRegistry>
    )
  },
)

/** The word "Filters". */
export const Title = /* @__PURE__ */ definePart<'span'>(
  'Panel.Title',
  function useTitle(given, ref) {
    usePanelRoot('Panel.Title')
    return (
      <PartElement as="span" name="page-title" given={given} refs={[ref]}>
        {useWords().say('filters')}
      </PartElement>
    )
  },
)
