import { type AriaAttributes, type ReactElement, useMemo } from 'react'
import type { Operator } from '../../columns/column-type.js'
import type { Column } from '../../store/live-column.js'
import { histogram, placedBins, placeOf, sliderStops } from '../../values/slider-scale.js'
import { editorsTable } from '../../wording/editors-table.js'
import { numberName } from '../../wording/number-wording.js'
import { useIsRightToLeft } from '../context/use-is-right-to-left.js'
import { useWords } from '../context/words.js'
import { Histogram } from './histogram.js'
import { Slider } from './slider.js'

export interface NumberSliderProps {
  column: Column
  operator: Operator
  bounds: [number, number]
  /** One for each thumb; nothing where the field is blank. */
  values: (number | undefined)[]
  /** A thumb that did not move keeps its value, so a blank end stays open. */
  onChange(values: (number | undefined)[]): void
}

export function NumberSlider({
  column,
  operator,
  bounds: [low, high],
  values,
  onChange,
}: NumberSliderProps): ReactElement {
  const { wording } = useWords()
  const isRightToLeft = useIsRightToLeft()
  const say = wording.from(editorsTable)
  const numbers = column.getFacetedNumbers()
  const { stops, bins } = useMemo(() => {
    const stops = sliderStops([low, high], numbers)
    return {
      stops,
      bins: numbers ? histogram(numbers, stops) : placedBins(column.bins ?? [], stops),
    }
  }, [numbers, column.bins, low, high])

  // The slider runs over the places of the stops, which need not be evenly far apart.
  const last = stops.length - 1
  const [min, max] = [stops[0]!, stops[last]!]
  const thumbs = values.map((value, index) =>
    value === undefined ? index * last : placeOf(value, stops),
  )
  function moveTo(places: number[]): void {
    // Thumbs may have crossed, so one that stayed can be at another index.
    const valueAt = (place: number): number | undefined =>
      Number.isInteger(place) ? stops[place] : values[thumbs.indexOf(place)]
    onChange(
      places.map((place, index) => (place === thumbs[index] ? values[index] : valueAt(place))),
    )
  }
  const [from = 0, to = from] = thumbs
  const isAbove = operator.symbol?.startsWith('>')
  const isBelow = operator.symbol?.startsWith('<')
  const isChosen = (place: number): boolean =>
    (isBelow || place >= Math.min(from, to)) && (isAbove || place <= Math.max(from, to))
  const format = (value: number): string => numberName(value, column, wording)
  function describeThumb(index: number): AriaAttributes {
    const value = Math.max(min, Math.min(max, values[index] ?? stops[thumbs[index]!]!))
    return {
      'aria-label': say(thumbs.length === 1 ? 'value' : index === 0 ? 'from' : 'to'),
      'aria-valuemin': min,
      'aria-valuemax': max,
      'aria-valuenow': value,
      'aria-valuetext': format(value),
    }
  }

  return (
    <>
      <Histogram
        bars={bins.map(({ middle, count }) => ({
          count,
          isChosen: isChosen(middle) !== Boolean(operator.negative),
        }))}
      />
      <Slider
        places={thumbs}
        lastPlace={last}
        side={isAbove ? 'above' : isBelow || thumbs.length > 1 ? 'within' : 'point'}
        isRightToLeft={isRightToLeft}
        describeThumb={describeThumb}
        onChange={moveTo}
      />
      <div data-filterbar="slider-ends" aria-hidden="true">
        <span>{format(min)}</span> <span>{format(max)}</span>
      </div>
    </>
  )
}
