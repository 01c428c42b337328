'use client'

import type { KeyboardEvent } from 'react'
import { definePart, flag, PartElement, type PartProps } from '../base/part.js'
import { type FilterProps, splitProps } from '../context/filter-props.js'
import { FilterUiContext, useFilterUi } from '../context/filter-ui.js'
import { handleRootKey } from './root-keys.js'

export interface RootProps extends FilterProps, PartProps<'div'> {
  /** Shows a builder. With it, group tokens become buttons and the menu offers "Advanced filter". */
  onOpenBuilder?(): void
}

/** Connects the parts inside it to the hook. */
export const Root = /* @__PURE__ */ definePart<'div', RootProps>(
  'Root',
  function useRoot({ onOpenBuilder, ...all }, ref) {
    const [props, given] = splitProps(all)
    const ui = useFilterUi(props, onOpenBuilder)
    const hasLocale = props.locale ?? ui.snapshot.context.locale
    return (
      <FilterUiContext.Provider value={ui}>
        <PartElement
          as="div"
          name="root"
          given={given}
          refs={[ref, ui.root]}
          role="group"
          aria-label={ui.say('filters')}
          lang={hasLocale && ui.wording.locale}
          dir={ui.wording.isRightToLeft ? 'rtl' : undefined}
          onPointerEnter={ui.warmUp}
          onFocus={ui.warmUp}
          onKeyDown={(event: KeyboardEvent) => handleRootKey(event, ui)}
          data-filterbar-root=""
          data-match={ui.top.match}
          data-empty={flag(ui.top.nodes.length === 0)}
          data-readonly={flag(ui.readOnly)}
        />
      </FilterUiContext.Provider>
    )
  },
)
