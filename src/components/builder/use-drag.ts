import { type MouseEvent, type PointerEvent, useRef } from 'react'
import type { FilterPath } from '../../model/filters.js'
import type { RootParts } from '../context/root-parts.js'
import { type Drop, dropAt } from './drop-places.js'

const DRAG_THRESHOLD = 5

type Handlers = Record<
  `onPointer${'Down' | 'Move' | 'Up' | 'Cancel'}`,
  (event: PointerEvent<HTMLElement>) => void
> & {
  onClickCapture(event: MouseEvent): void
}

/** Dragging by mouse, pen or finger. A press that does not move stays a click. */
export function useDrag(parts: RootParts, onDrop: (slot: FilterPath) => void): Handlers {
  const drag = useRef<{ y: number; isMoving: boolean; drop?: Drop }>(undefined)
  const justDragged = useRef(false)

  function finish(event: PointerEvent<HTMLElement>): Drop | undefined {
    const { drop, isMoving = false } = drag.current ?? {}
    drop?.element.removeAttribute('data-drop')
    event.currentTarget.removeAttribute('data-dragging')
    justDragged.current = isMoving
    // The click that ends a drag comes at once, if it comes at all.
    setTimeout(() => {
      justDragged.current = false
    })
    drag.current = undefined
    return drop
  }

  return {
    onPointerDown(event) {
      if (event.button !== 0) return
      drag.current = { y: event.clientY, isMoving: false }
      event.currentTarget.setPointerCapture?.(event.pointerId)
    },
    onPointerMove(event) {
      const current = drag.current
      if (!current || (!current.isMoving && Math.abs(event.clientY - current.y) < DRAG_THRESHOLD))
        return
      current.isMoving = true
      event.currentTarget.setAttribute('data-dragging', '')
      current.drop?.element.removeAttribute('data-drop')
      current.drop = dropAt(event, parts) ?? current.drop
      current.drop?.element.setAttribute('data-drop', current.drop.side)
    },
    onPointerUp(event) {
      const drop = finish(event)
      if (drop) onDrop(drop.slot)
    },
    onPointerCancel: finish,
    onClickCapture(event) {
      if (justDragged.current) event.stopPropagation()
    },
  }
}
