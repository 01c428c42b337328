import { observeElementOffset, useVirtualizer } from '@tanstack/react-virtual'
import { type RefObject, useRef } from 'react'

/** As in rows.css. The header is one row high. */
const ROW_HEIGHT = 33
// Browsers cap an element's height, at less than a million rows would need.
const MAX_HEIGHT = 8_000_000

interface VirtualRows {
  height: number
  items: { index: number; top: number }[]
}

/** The rows in view. Past the height cap the scrollbar is scaled, so that it reaches every row. */
export function useVirtualRows(
  scroller: RefObject<HTMLElement | null>,
  count: number,
): VirtualRows {
  const fullHeight = count * ROW_HEIGHT
  const height = Math.min(fullHeight, MAX_HEIGHT)
  // The observer below is set up once, and must see later counts.
  const missingHeight = useRef(0)
  missingHeight.current = fullHeight - height

  /** How much of the missing height lies above the view. */
  function skippedAt(element: HTMLElement | null): number {
    if (!element || missingHeight.current === 0) return 0
    const share = element.scrollTop / Math.max(1, element.scrollHeight - element.clientHeight)
    return Math.round(Math.min(1, share) * missingHeight.current)
  }

  const virtualizer = useVirtualizer({
    count,
    overscan: 6,
    estimateSize: () => ROW_HEIGHT,
    getScrollElement: () => scroller.current,
    observeElementOffset: (instance, onOffset) =>
      observeElementOffset(instance, (offset, isScrolling) =>
        onOffset(offset + skippedAt(instance.scrollElement), isScrolling),
      ),
  })
  const skipped = skippedAt(scroller.current)
  const items = virtualizer
    .getVirtualItems()
    .map(({ index, start }) => ({ index, top: start - skipped }))
  return { height, items }
}
