/** The visible elements that match a selector and, if given, a name. Actions take the first. */
export interface Target {
  css: string
  /** The start of its `aria-label`, or else of its text. */
  name?: string
}

/** A part, or one inside others: `part('bar token')`. */
export const part = (path: string, name?: string): Target => ({
  css: path.replace(/\S+/g, '[data-filterbar="$&"]'),
  name,
})
export const button = (name: string): Target => ({ css: 'button', name })
export const option = (name: string): Target => ({ css: '[role=option]', name })
export const field = (name: string): Target => ({ css: 'input, select', name })
export const testId = (id: string): Target => ({ css: `[data-testid="${id}"]` })
export const focused: Target = { css: ':focus' }

/** This runs in the page, so it can use nothing else from here. */
export function findAll({ css, name }: Target): Element[] {
  const nameOf = (element: Element): string =>
    (element.getAttribute('aria-label') ?? element.textContent).trim()
  return [...document.querySelectorAll(css)].filter(
    (element) => element.checkVisibility() && nameOf(element).startsWith(name ?? ''),
  )
}
