/** The document, or the shadow root, that an element is in. */
export const treeOf = (element: Element): Document | ShadowRoot =>
  element.getRootNode() as Document | ShadowRoot

/** For anything in a shadow root, `document.activeElement` names only the root's host. */
export const focusedBeside = (element: Element | null): Element | null =>
  element && treeOf(element).activeElement

export const holdsFocus = (element: Element | null): boolean =>
  Boolean(element?.contains(focusedBeside(element)))

export const isTextField = (element: HTMLElement): boolean =>
  element.isContentEditable ||
  Boolean(element.matches?.('input:not([type=checkbox], [type=radio]), textarea'))

/** On a phone, tokens may be folded away. */
export const isShown = (element: HTMLElement): boolean => element.checkVisibility?.() ?? true

const FOCUSABLE = 'a[href], button, input, select, textarea, [tabindex]'

export function tabStopsIn(container: HTMLElement): HTMLElement[] {
  return [...container.querySelectorAll<HTMLElement>(FOCUSABLE)].filter(
    (stop) => stop.tabIndex >= 0 && !stop.matches(':disabled') && stop.getClientRects().length > 0,
  )
}
