'use client'

import { isValidElement, type MouseEvent, useImperativeHandle, useRef } from 'react'
import { isUnfinished } from '../../formats/read-condition.js'
import { editAt } from '../../model/tree.js'
import { useLatest } from '../../react/use-latest.js'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { holdsFocus } from '../base/focus.js'
import { Glyph } from '../base/icons.js'
import { barLayer } from '../base/layers.js'
import { usePanel } from '../base/panel-state.js'
import { definePart, flag, PartElement, type PartProps } from '../base/part.js'
import { useListedPart, useRootParts } from '../context/root-parts.js'
import { useParent } from '../context/use-parent.js'
import { TokenColumnPicker } from './token-column.js'
import { TokenOperator } from './token-operator.js'
import {
  ShownTokenContext,
  type TokenControls,
  TokenControlsContext,
  useToken,
} from './token-provider.js'
import { TokenValue } from './token-value.js'

/** The button that removes the token. */
export const TokenRemove = /* @__PURE__ */ definePart<'button'>(
  'TokenRemove',
  function useTokenRemove(given, ref) {
    const { sentence, say, latest, isEditable, passFocusOn, removeButton, pressRemove } =
      useToken('TokenRemove')
    const remove = (): void => {
      passFocusOn()
      const { ui, token } = latest.current
      ui.editNodes((nodes) => editAt(nodes, token.path!, () => undefined))
    }
    // An app that confirms or refuses a removal in its own `onClick` must hear of Backspace too.
    useImperativeHandle(pressRemove, () => (event) => {
      if (!removeButton.current || removeButton.current.disabled) return
      const child =
        given.asChild && isValidElement<PartProps<'button'>>(given.children) && given.children
      for (const props of child ? [child.props, given] : [given])
        props.onClick?.(event as MouseEvent<HTMLButtonElement>)
      if (!event.defaultPrevented) remove()
    })
    if (!isEditable) return null
    return (
      <PartElement
        as="button"
        name="token-remove"
        given={given}
        refs={[ref, removeButton]}
        aria-label={say('remove', { filter: sentence })}
        suppressHydrationWarning
        onClick={remove}
      >
        <Glyph name="close" />
      </PartElement>
    )
  },
)

/** One condition or group. With no children it has its four parts. */
export const Token = /* @__PURE__ */ definePart<'div'>('Token', function useTokenRoot(given, ref) {
  const state = useParent(ShownTokenContext, 'Tokens', 'Token')
  const element = useRef<HTMLDivElement>(null)
  const parts = useRootParts()
  const removeButton = useRef<HTMLButtonElement>(null)
  const pressRemove: TokenControls['pressRemove'] = useRef(null)
  const columnPanel = usePanel(barLayer)
  const operatorPanel = usePanel(barLayer)
  const valuePanel = usePanel(barLayer, () => operatorPanel.trigger.current)
  const passFocusOn = (): void => {
    // Closing by a click elsewhere has put focus where the person wants it.
    if (document.activeElement !== document.body && !holdsFocus(element.current)) return
    const token = element.current
    const removeButtons = (): HTMLElement[] =>
      parts.list('token').flatMap((other) => other.parts.remove.current ?? [])
    const index = removeButtons().indexOf(removeButton.current!)
    parts.focusSoon(() => {
      // It may stay after all: an app can refuse the edit, and StrictMode only pretends to unmount.
      if (token?.isConnected) return undefined
      return removeButtons()[index] ?? removeButtons().at(-1) ?? parts.home()
    })
  }
  // It may also be taken away from outside, as by the Back button.
  const onUnmount = useLatest(() => holdsFocus(element.current) && passFocusOn())
  useBrowserLayoutEffect(() => () => void onUnmount.current(), [onUnmount])

  const { node, column, selection, sentence, error, locked, say } = state
  useListedPart('token', element, {
    columnId: column?.id,
    locked,
    parts: {
      column: columnPanel.trigger,
      operator: operatorPanel.trigger,
      value: valuePanel.trigger,
      remove: removeButton,
    },
    openValue: () => valuePanel.setOpen(true),
    remove: (event) => pressRemove.current?.(event),
  })
  const controls = {
    ...state,
    element,
    removeButton,
    pressRemove,
    columnPanel,
    operatorPanel,
    valuePanel,
    passFocusOn,
  }
  return (
    <TokenControlsContext.Provider value={controls}>
      <PartElement
        as="div"
        name="token"
        given={given}
        refs={[ref, element]}
        role="group"
        aria-label={locked ? say('locked', { filter: sentence }) : sentence}
        suppressHydrationWarning
        data-column={column?.id}
        data-type={column?.type ?? (node.columnId === undefined ? 'group' : undefined)}
        data-disabled={flag(node.disabled)}
        data-invalid={flag(error)}
        data-locked={flag(locked)}
        data-unfinished={flag(selection && isUnfinished(selection.condition, column!))}
      >
        <TokenColumnPicker />
        <TokenOperator />
        <TokenValue />
        <TokenRemove />
      </PartElement>
    </TokenControlsContext.Provider>
  )
})
