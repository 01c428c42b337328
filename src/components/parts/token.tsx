'use client'

import { useRef } from 'react'
import { isUnfinished } from '../../formats/read-condition.js'
import { editAt } from '../../model/tree.js'
import { useLatest } from '../../react/use-latest.js'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { holdsFocus } from '../base/focus.js'
import { Glyph } from '../base/icons.js'
import { usePanel } from '../base/panel.js'
import { definePart, flag, PartElement } from '../base/part.js'
import { useParent } from '../context/use-parent.js'
import { TokenColumnPicker } from './token-column.js'
import { TokenOperator } from './token-operator.js'
import { ShownTokenContext, TokenControlsContext, useToken } from './token-provider.js'
import { TokenValue } from './token-value.js'

/** The button that removes the token. */
export const TokenRemove = /* @__PURE__ */ definePart<'button'>(
  'TokenRemove',
  function useTokenRemove(given, ref) {
    const { sentence, say, latest, isEditable, passFocusOn } = useToken('TokenRemove')
    if (!isEditable) return null
    const remove = (): void => {
      passFocusOn()
      const { ui, token } = latest.current
      ui.editNodes((nodes) => editAt(nodes, token.path!, () => undefined))
    }
    return (
      <PartElement
        as="button"
        name="token-remove"
        given={given}
        refs={[ref]}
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
  const operatorPanel = usePanel()
  const valuePanel = usePanel(() => operatorPanel.trigger.current)
  const passFocusOn = (): void => {
    // Closing by a click elsewhere has put focus where the person wants it.
    if (document.activeElement !== document.body && !holdsFocus(element.current)) return
    const { ui } = state.latest.current
    const token = element.current
    const index = ui.elements('token-remove').findIndex((button) => token?.contains(button))
    ui.focusSoon(
      // It may stay after all: an app can refuse the edit, and StrictMode only pretends to unmount.
      () =>
        token?.isConnected
          ? undefined
          : (ui.elements('token-remove')[index] ?? ui.elements('token-remove').at(-1) ?? ui.home()),
    )
  }
  // It may also be taken away from outside, as by the Back button.
  const onUnmount = useLatest(() => holdsFocus(element.current) && passFocusOn())
  useBrowserLayoutEffect(() => () => void onUnmount.current(), [onUnmount])

  const { node, column, selection, sentence, error, locked, say } = state
  const controls = {
    ...state,
    element,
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
