import { type AriaAttributes, type KeyboardEvent, type ReactElement, useRef } from 'react'
import { type MoveThumb, thumbsOf, useThumbDrag } from './use-thumb-drag.js'

const LONG_STEP = 10

interface SliderProps {
  /** Of one thumb or two. The stops are the whole numbers from 0; a thumb may rest between them. */
  places: readonly number[]
  lastPlace: number
  /** Which part of the track is chosen, for the stylesheet. */
  side: 'above' | 'within' | 'point'
  isRightToLeft: boolean
  describeThumb(index: number): AriaAttributes
  /** Takes the places in rising order. */
  onChange(places: number[]): void
}

/** Where a key takes a thumb, if it is a key for that. */
function placeAfterKey(
  { key, shiftKey }: KeyboardEvent,
  place: number,
  { lastPlace, isRightToLeft }: SliderProps,
): number | undefined {
  const step = shiftKey ? LONG_STEP : 1
  const up = Math.floor(place) + step
  const down = Math.ceil(place) - step
  return {
    Home: 0,
    End: lastPlace,
    PageUp: Math.floor(place) + LONG_STEP,
    PageDown: Math.ceil(place) - LONG_STEP,
    ArrowUp: up,
    ArrowDown: down,
    ArrowRight: isRightToLeft ? down : up,
    ArrowLeft: isRightToLeft ? up : down,
  }[key]
}

/** It measures nothing until it is pressed, so it also works where there is no layout, as in jsdom. */
export function Slider(props: SliderProps): ReactElement {
  const { places, lastPlace, side, isRightToLeft, describeThumb, onChange } = props
  const slider = useRef<HTMLSpanElement>(null)

  const moveThumb: MoveThumb = (before, index, wanted) => {
    const place = Math.max(0, Math.min(lastPlace, Math.round(wanted)))
    const after = before.with(index, place).sort((one, other) => one - other)
    // The focus goes with a thumb that passes the other.
    const newIndex = after[index] === place ? index : after.indexOf(place)
    thumbsOf(slider.current!)[newIndex]?.focus({ preventScroll: true })
    if (after.some((moved, at) => moved !== places[at])) onChange(after)
  }
  const dragHandlers = useThumbDrag(places, lastPlace, moveThumb)

  function moveByKey(event: KeyboardEvent, index: number): void {
    const place = placeAfterKey(event, places[index]!, props)
    if (place === undefined) return
    event.preventDefault()
    moveThumb(places, index, place)
  }

  const percents = places.map((place) => Math.max(0, Math.min(100, (100 * place) / lastPlace)))
  const rangeStart = percents.length > 1 ? Math.min(...percents) : 0
  return (
    <span
      ref={slider}
      data-filterbar="slider"
      data-side={side}
      dir={isRightToLeft ? 'rtl' : 'ltr'}
      style={{ position: 'relative', display: 'flex', alignItems: 'center', touchAction: 'none' }}
      {...dragHandlers}
    >
      <span data-filterbar="slider-track">
        <span
          data-filterbar="slider-range"
          style={{ insetInline: `${rangeStart}% ${100 - Math.max(...percents)}%` }}
        />
      </span>
      {percents.map((percent, index) => (
        <span
          // biome-ignore lint/suspicious/noArrayIndexKey: a thumb is known only by its order
          key={index}
          style={{
            position: 'absolute',
            insetInlineStart: `${percent}%`,
            translate: `${isRightToLeft ? percent : -percent}%`,
          }}
        >
          <span
            data-filterbar="slider-thumb"
            // biome-ignore lint/a11y/useAriaPropsForRole: describeThumb gives them
            role="slider"
            tabIndex={0}
            {...describeThumb(index)}
            onKeyDown={(event) => moveByKey(event, index)}
          />
        </span>
      ))}
    </span>
  )
}
