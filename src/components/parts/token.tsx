'use client'

import { isValidElement, type MouseEvent, type RefObject, useImperativeHandle } from 'react'
import { isUnfinished } from '../../formats/read-condition.js'
import { isCondition } from '../../model/tree.js'
import { useLatest } from '../../react/use-latest.js'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { holdsFocus } from '../base/focus.js'
import { Glyph } from '../base/icons.js'
import { definePart, flag, PartElement, type PartProps } from '../base/part.js'
import { useListedPart, useRootParts } from '../context/root-parts.js'
import { useParent } from '../context/use-parent.js'
import { TokenColumnPicker } from './token-column.js'
import { TokenOperator } from './token-operator.js'
import {
  InTokenContext,
  type ShownToken,
  ShownTokenContext,
  useShownToken,
} from './token-provider.js'
import { passFocusOn, removeToken } from './token-removal.js'
import { TokenValue } from './token-value.js'

/** The button that removes the token. */
export const TokenRemove = /* @__PURE__ */ definePart<'button'>(
  'TokenRemove',
  function useTokenRemove(given, ref) {
    const token = useShownToken('TokenRemove')
    const parts = useRootParts()
    const { sentence, say, isEditable, refs } = token
    // An app that confirms or refuses a removal in its own `onClick` must hear of Backspace too.
    useImperativeHandle(refs.pressRemove, () => (event) => {
      const button = refs.parts.remove.current
      if (!button || button.matches(':disabled')) return
      const child =
        given.asChild && isValidElement<PartProps<'button'>>(given.children) && given.children
      for (const props of child ? [child.props, given] : [given])
        props.onClick?.(event as MouseEvent<HTMLButtonElement>)
      if (!event.defaultPrevented) removeToken(token, parts)
    })
    if (!isEditable) return null
    return (
      <PartElement
        as="button"
        name="token-remove"
        given={given}
        refs={[ref, refs.parts.remove]}
        aria-label={say('remove', { filter: sentence })}
        suppressHydrationWarning
        onClick={() => removeToken(token, parts)}
      >
        <Glyph name="close" />
      </PartElement>
    )
  },
)

/** Has the root's keys and focus take `element` for this token. */
export function useListedToken(token: ShownToken, element: RefObject<HTMLElement | null>): void {
  const { column, locked, refs } = token
  const parts = useRootParts()
  // It may also be taken away from outside, as by the Back button.
  const onUnmount = useLatest(() => holdsFocus(element.current) && passFocusOn(token, parts))
  useBrowserLayoutEffect(() => () => void onUnmount.current(), [onUnmount])
  useListedPart('token', element, {
    columnId: column?.id,
    locked,
    parts: refs.parts,
    openValue: () => refs.openValue.current?.(),
    remove: (event) => refs.pressRemove.current?.(event),
  })
}

/** One condition or group. With no children it has its four parts. */
export const Token = /* @__PURE__ */ definePart<'div'>('Token', function useTokenRoot(given, ref) {
  const token = useParent(ShownTokenContext, 'Tokens', 'Token')
  const { node, column, subject, sentence, error, locked, say, refs } = token
  useListedToken(token, refs.element)
  return (
    <InTokenContext.Provider value={true}>
      <PartElement
        as="div"
        name="token"
        given={given}
        refs={[ref, refs.element]}
        role="group"
        aria-label={locked ? say('locked', { filter: sentence }) : sentence}
        suppressHydrationWarning
        data-column={column?.id}
        data-type={column?.type ?? (isCondition(node) ? undefined : 'group')}
        data-disabled={flag(node.disabled)}
        data-invalid={flag(error)}
        data-locked={flag(locked)}
        data-unfinished={flag(subject && isUnfinished(subject.selection.condition, subject.column))}
      >
        <TokenColumnPicker />
        <TokenOperator />
        <TokenValue />
        <TokenRemove />
      </PartElement>
    </InTokenContext.Provider>
  )
})
