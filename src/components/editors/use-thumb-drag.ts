import { type DOMAttributes, useRef } from 'react'

// A press is seldom perfectly still.
const SLACK = 3

interface Drag {
  startX: number
  startPlace: number
  /** Negative from right to left. */
  placesPerPixel: number
  hasMoved: boolean
}

/**
 * Moves a thumb by as far as the pointer has moved. Radix would put it under the pointer and on a stop
 * at once, and so change a typed value on the slightest touch.
 */
export function useThumbDrag(
  lastPlace: number,
): (place: number, moveTo: (place: number) => void) => DOMAttributes<HTMLElement> {
  const drag = useRef<Drag>(undefined)
  return (place, moveTo) => ({
    onPointerDown(event) {
      const thumb = event.currentTarget
      const track = thumb.closest('[data-filterbar=slider]')!
      const direction = getComputedStyle(track).direction === 'rtl' ? -1 : 1
      const placesPerPixel = (direction * lastPlace) / track.getBoundingClientRect().width
      drag.current = { startX: event.clientX, startPlace: place, placesPerPixel, hasMoved: false }
      // Radix leaves alone an event whose default is prevented.
      event.preventDefault()
      thumb.setPointerCapture(event.pointerId)
      thumb.focus()
    },
    onPointerMove(event) {
      if (!drag.current) return
      event.preventDefault()
      const distance = event.clientX - drag.current.startX
      drag.current.hasMoved ||= Math.abs(distance) > SLACK
      const { hasMoved, startPlace, placesPerPixel } = drag.current
      if (hasMoved)
        moveTo(Math.max(0, Math.min(lastPlace, Math.round(startPlace + distance * placesPerPixel))))
    },
    onLostPointerCapture() {
      drag.current = undefined
    },
  })
}
