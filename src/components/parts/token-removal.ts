import { editAt } from '../../model/tree.js'
import { holdsFocus } from '../base/focus.js'
import type { RootParts } from '../context/root-parts.js'
import type { ShownToken } from './token-provider.js'

/** Arranges for focus to go to the neighbour, then to the button, once this token has gone. */
export function passFocusOn({ refs }: ShownToken, parts: RootParts): void {
  const token = refs.element.current
  // Closing by a click elsewhere has put focus where the person wants it.
  if (token && document.activeElement !== document.body && !holdsFocus(token)) return
  // A token that is drawn from scratch is known only by what has the focus in it.
  const leaving = token ?? document.activeElement
  const removeButtons = (): HTMLElement[] =>
    parts.list('token').flatMap((other) => other.parts.remove.current ?? [])
  const index = removeButtons().indexOf(refs.parts.remove.current!)
  parts.focusSoon(() => {
    // It may stay after all: an app can refuse the edit, and StrictMode only pretends to unmount.
    if (leaving?.isConnected) return undefined
    return removeButtons()[index] ?? removeButtons().at(-1) ?? parts.home()
  })
}

export function removeToken(shown: ShownToken, parts: RootParts): void {
  passFocusOn(shown, parts)
  const { ui, token } = shown.latest.current
  ui.editNodes((nodes) => editAt(nodes, token.path!, () => undefined))
}
