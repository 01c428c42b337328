'use client'

import { forwardRef } from 'react'
// Not from their index, whose `BuilderPopover` loads this file.
import { Apply, Clear, Discard, Redo, Undo } from '../parts/buttons.js'
import * as Builder from './index.js'
import type { RootProps } from './root.js'

/** The props of `FilterBuilder`. Others go to its `div`. */
export interface FilterBuilderProps extends Omit<RootProps, 'asChild' | 'children'> {
  /** Shows the filter as query text and as JSON. */
  showPreview?: boolean
}

/** An editor for nested all/any groups and negation, on the same state as the bar. */
export const FilterBuilder = /* @__PURE__ */ forwardRef<HTMLDivElement, FilterBuilderProps>(
  function FilterBuilder({ showPreview, ...props }, ref) {
    return (
      <Builder.Root {...props} ref={ref}>
        <Builder.Locks />
        <Builder.Header>
          <Builder.Match />
          <div data-filterbar="bar-end">
            <Undo />
            <Redo />
            <Clear />
            <Discard />
            <Apply />
          </div>
        </Builder.Header>
        <Builder.Empty />
        <Builder.Nodes />
        <Builder.Footer />
        {showPreview && <Builder.Preview />}
      </Builder.Root>
    )
  },
)
