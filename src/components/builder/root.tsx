'use client'

import { Slottable } from '@radix-ui/react-slot'
import { useState } from 'react'
import { definePart, VISUALLY_HIDDEN } from '../base/part.js'
import { Root as FilterRoot, type RootProps as FilterRootProps } from '../parts/root.js'
import { BuilderContext, NodeContext } from './builder-context.js'

/** The props of `Builder.Root`. */
export type RootProps = Omit<FilterRootProps, 'onOpenBuilder'>

/** Connects the builder's parts to the hook. `Filter.*` parts work in it too. */
export const Root = /* @__PURE__ */ definePart<'div', RootProps>(
  'Builder.Root',
  function useRoot({ children, ...props }, ref) {
    const [announcement, announce] = useState('')
    return (
      <BuilderContext.Provider value={{ announce }}>
        <NodeContext.Provider value={undefined}>
          <FilterRoot data-filterbar="builder" {...props} ref={ref}>
            <Slottable>{children}</Slottable>
            <div role="status" style={VISUALLY_HIDDEN}>
              {announcement}
            </div>
          </FilterRoot>
        </NodeContext.Provider>
      </BuilderContext.Provider>
    )
  },
)
