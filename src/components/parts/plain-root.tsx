'use client'

import type { KeyboardEvent, ReactElement, Ref } from 'react'
import { definePart, flag, PartElement, type PartProps } from '../base/part.js'
import { loadAllWanted } from '../base/use-load-when-idle.js'
import { type FilterProps, splitProps } from '../context/filter-props.js'
import { FilterProvider } from '../context/filter-provider.js'
import { useUi } from '../context/filter-ui.js'
import { useRootParts } from '../context/root-parts.js'
import { useWarmUp } from '../context/use-warm-up.js'
import { handleRootKey } from './root-keys.js'

/** The props of `Filter.Root`. */
export interface RootProps extends FilterProps, PartProps<'div'> {
  /** Shows a builder. With it, group tokens become buttons and the menu offers "Advanced filter". */
  onOpenBuilder?(): void
}

interface RootElementProps {
  given: PartProps<'div'>
  forwardedRef: Ref<HTMLDivElement>
}

function RootElement({ given, forwardedRef }: RootElementProps): ReactElement {
  const ui = useUi()
  const parts = useRootParts()
  const readColumns = useWarmUp(ui.store)
  function warmUp(): void {
    loadAllWanted()
    readColumns()
  }
  const hasLocale = ui.props.locale ?? ui.snapshot.context.locale
  return (
    <PartElement
      as="div"
      name="root"
      given={given}
      refs={[forwardedRef, parts.root]}
      role="group"
      aria-label={ui.say('filters')}
      lang={hasLocale && ui.wording.locale}
      dir={ui.wording.isRightToLeft ? 'rtl' : undefined}
      onPointerEnter={warmUp}
      onFocus={warmUp}
      onKeyDown={(event: KeyboardEvent) => handleRootKey(event, ui, parts)}
      data-filterbar-root=""
      data-match={ui.top.match}
      data-empty={flag(ui.top.nodes.length === 0)}
      data-readonly={flag(ui.readOnly)}
    />
  )
}

/** The root of a component that opens no editor, and so must not lead a bundler to one. */
export const PlainRoot = /* @__PURE__ */ definePart<'div', RootProps>(
  'Root',
  function useRoot({ onOpenBuilder, ...all }, ref) {
    const [props, given] = splitProps(all)
    return (
      <FilterProvider props={props} onOpenBuilder={onOpenBuilder}>
        <RootElement given={given} forwardedRef={ref} />
      </FilterProvider>
    )
  },
)
