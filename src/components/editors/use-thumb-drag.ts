import { type DOMAttributes, type PointerEvent, useRef } from 'react'

// A press is seldom perfectly still.
const SLACK = 3

/** Puts one of the thumbs, which were at `places`, on the stop nearest to `place`. */
export type MoveThumb = (places: readonly number[], index: number, place: number) => void

interface Drag {
  /** Of all thumbs, at the press. Their order may change during the drag. */
  places: readonly number[]
  index: number
  startX: number
  startPlace: number
  /** Negative from right to left. */
  placesPerPixel: number
  hasMoved: boolean
}

export const thumbsOf = (slider: Element): HTMLElement[] => [
  ...slider.querySelectorAll<HTMLElement>('[role=slider]'),
]

/** Of two thumbs in one place, it takes the one on the side of `place`. */
function nearestThumb(places: readonly number[], place: number): number {
  const distances = places.map((other) => Math.abs(other - place))
  const least = Math.min(...distances)
  const first = distances.indexOf(least)
  return place > places[first]! ? distances.lastIndexOf(least) : first
}

/**
 * The pointer handlers of a slider. A press on the track brings the nearest thumb there. A thumb that is
 * grabbed moves only as far as the pointer does, so that a touch leaves a typed value alone.
 */
export function useThumbDrag(
  places: readonly number[],
  lastPlace: number,
  moveThumb: MoveThumb,
): DOMAttributes<HTMLElement> {
  const drag = useRef<Drag>(undefined)

  function start(event: PointerEvent<HTMLElement>): void {
    const { currentTarget: slider, clientX: startX } = event
    const thumbs = thumbsOf(slider)
    const { left, width } = slider.getBoundingClientRect()
    // The thumbs stay within the slider, so their middles stop short of its ends.
    const travel = Math.max(1, width - thumbs[0]!.parentElement!.offsetWidth)
    const placesPerPixel = ((slider.dir === 'rtl' ? -1 : 1) * lastPlace) / travel
    const pressed = lastPlace / 2 + (startX - left - width / 2) * placesPerPixel
    const grabbed = thumbs.indexOf(event.target as HTMLElement)
    const isOnTrack = grabbed < 0
    const index = isOnTrack ? nearestThumb(places, pressed) : grabbed
    const startPlace = isOnTrack ? pressed : places[index]!
    drag.current = { places, index, startX, startPlace, placesPerPixel, hasMoved: isOnTrack }
    // Or the browser would move the focus on from the thumb.
    event.preventDefault()
    thumbs[index]!.focus({ preventScroll: true })
    // jsdom has no pointer capture.
    thumbs[index]!.setPointerCapture?.(event.pointerId)
    follow(event)
  }

  function follow({ clientX }: PointerEvent): void {
    if (!drag.current) return
    const distance = clientX - drag.current.startX
    drag.current.hasMoved ||= Math.abs(distance) > SLACK
    const { hasMoved, places, index, startPlace, placesPerPixel } = drag.current
    if (hasMoved) moveThumb(places, index, startPlace + distance * placesPerPixel)
  }

  function end(): void {
    drag.current = undefined
  }

  return {
    onPointerDown: start,
    onPointerMove: follow,
    onPointerUp: end,
    onLostPointerCapture: end,
  }
}
