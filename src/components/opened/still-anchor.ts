import type { RefObject } from 'react'
import type { PopoverAnchor } from '../context/popover-component.js'

interface Measure {
  /** Where the popover thinks that the element is. */
  held: DOMRect
  actual: DOMRect
  scroll: number
  windowWidth: number
}

function scrolledBy(element: Element): number {
  const parent = element.parentElement ?? (element.getRootNode() as ShadowRoot).host
  return element.scrollTop + element.scrollLeft + (parent ? scrolledBy(parent) : 0)
}

/**
 * Stands where the element stood when it was first measured. Edits wrap tokens and resize table
 * columns, and a list must not move from under the pointer. Only scrolling and resizing move it.
 */
export function stillAnchor(element: RefObject<HTMLElement | null>): PopoverAnchor {
  let last: Measure | undefined
  return {
    get contextElement() {
      return element.current ?? undefined
    },
    getBoundingClientRect() {
      const actual = element.current?.getBoundingClientRect()
      if (!actual?.height) return last?.held ?? actual ?? document.body.getBoundingClientRect()
      const now = { actual, scroll: scrolledBy(element.current!), windowWidth: window.innerWidth }
      const before = last?.windowWidth === now.windowWidth ? last : { ...now, held: actual }
      const moved = (axis: 'x' | 'y'): number =>
        before.held[axis] + (now.scroll === before.scroll ? 0 : actual[axis] - before.actual[axis])
      const held = new DOMRect(moved('x'), moved('y'), before.held.width, before.held.height)
      last = { ...now, held }
      return held
    },
  }
}
