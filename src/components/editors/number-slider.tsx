import * as Slider from '@radix-ui/react-slider'
import { type ReactElement, useMemo } from 'react'
import type { Operator } from '../../columns/column-type.js'
import type { Column } from '../../store/live-column.js'
import { editorsTable } from '../../wording/built-in.js'
import { numberFormatOf } from '../../wording/describe.js'
import { flag } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { histogram, sliderScale } from './slider-scale.js'

interface NumberSliderProps {
  column: Column
  operator: Operator
  bounds: [number, number]
  /** One for each thumb; nothing where the field is blank. */
  values: (number | undefined)[]
  /** Has nothing for a thumb that did not move, so that a blank end stays open. */
  onChange(values: (number | undefined)[]): void
}

export function NumberSlider({
  column,
  operator,
  bounds: [low, high],
  values,
  onChange,
}: NumberSliderProps): ReactElement {
  const { wording, root } = useUi()
  const say = wording.from(editorsTable)
  const numbers = column.getFacetedNumbers()
  const { scale, bins } = useMemo(() => {
    // With no cells to look at, bounds such as 0 to 1 are more likely to hold fractions.
    const isWhole = numbers?.length
      ? numbers.every(Number.isInteger)
      : Number.isInteger(low) && high - low >= 5
    const scale = sliderScale([low, high], isWhole)
    return { scale, bins: numbers ? histogram(numbers, scale) : [] }
  }, [numbers, low, high])

  const { min, max } = scale
  const thumbs = values.map((value, index) =>
    Math.min(max, Math.max(min, value ?? (index === 0 ? min : max))),
  )
  const [from = min, to = from] = thumbs
  const isAbove = operator.symbol?.startsWith('>')
  const isBelow = operator.symbol?.startsWith('<')
  const isChosen = (value: number): boolean =>
    (isBelow || value >= Math.min(from, to)) && (isAbove || value <= Math.max(from, to))
  const tallest = Math.max(1, ...bins.map((bin) => bin.count))
  const format = (value: number): string => wording.number(value, numberFormatOf(column))

  return (
    <div data-filterbar="slider-area">
      <div data-filterbar="histogram" aria-hidden="true">
        {bins.map(({ middle, count }) => (
          // The square root keeps a long tail visible beside one tall bar.
          <span
            key={middle}
            data-chosen={flag(isChosen(middle) !== Boolean(operator.negative))}
            style={{ height: count && `max(2px, ${100 * Math.sqrt(count / tallest)}%)` }}
          />
        ))}
      </div>
      <Slider.Root
        data-filterbar="slider"
        data-side={isAbove ? 'above' : isBelow || thumbs.length > 1 ? 'within' : 'point'}
        dir={root.current && getComputedStyle(root.current).direction === 'rtl' ? 'rtl' : 'ltr'}
        style={{ position: 'relative', display: 'flex', alignItems: 'center', touchAction: 'none' }}
        {...scale}
        value={thumbs}
        onValueChange={(moved) =>
          onChange(moved.map((value, index) => (value === thumbs[index] ? undefined : value)))
        }
      >
        <Slider.Track data-filterbar="slider-track">
          <Slider.Range data-filterbar="slider-range" />
        </Slider.Track>
        {thumbs.map((value, index) => {
          const name = say(thumbs.length === 1 ? 'value' : index === 0 ? 'from' : 'to')
          return (
            <Slider.Thumb
              data-filterbar="slider-thumb"
              key={name}
              aria-label={name}
              aria-valuetext={format(value)}
            />
          )
        })}
      </Slider.Root>
      <div data-filterbar="slider-ends" aria-hidden="true">
        <span>{format(min)}</span> <span>{format(max)}</span>
      </div>
    </div>
  )
}
