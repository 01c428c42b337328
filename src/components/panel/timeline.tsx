'use client'

import {
  type AriaAttributes,
  type PointerEvent,
  type ReactElement,
  type Ref,
  useState,
} from 'react'
import { findAllowed, findOperator } from '../../columns/operators.js'
import { isUnfinished } from '../../formats/read-condition.js'
import { hasColumnValue } from '../../model/refs.js'
import { lowerCondition } from '../../plan/lower.js'
import { placeOf } from '../../values/slider-scale.js'
import { dateName } from '../../wording/date-wording.js'
import { editorsTable } from '../../wording/editors-table.js'
import { definePart, PartElement, type PartProps } from '../base/part.js'
import { type FilterUi, useUi } from '../context/filter-ui.js'
import { useIsRightToLeft } from '../context/use-is-right-to-left.js'
import type { EditTarget } from '../editors/edit-target.js'
import { useEditorState } from '../editors/editor-context.js'
import { Histogram } from '../editors/histogram.js'
import { Calendar as EditorCalendar } from '../editors/pieces.js'
import { Slider } from '../editors/slider.js'
import { useSection } from './panel-context.js'
import { type CountedBins, useTimeBins, useTimeline } from './use-timeline.js'

/** Two places among the edges of the bins. */
type Span = [from: number, to: number]

interface Chosen {
  span: Span
  isOutside?: boolean
  /** For each end. */
  isOpen?: [boolean, boolean]
}

const spanBetween = (bin: number, other: number): Span => [
  Math.min(bin, other),
  Math.max(bin, other) + 1,
]

/** The stretch that a condition is about, whatever its operator. Nothing for one such as "falls on". */
function spanOf(
  { condition, column }: EditTarget,
  edges: number[],
  { scope }: FilterUi,
): Chosen | undefined {
  if (isUnfinished(condition, column)) return { span: [0, edges.length - 1], isOpen: [true, true] }
  const plan = lowerCondition(condition, scope)
  const range = plan.kind === 'not' ? plan.plan : plan
  if (range.kind !== 'range') return undefined
  const { min = -Infinity, max = Infinity } = range
  return {
    span: [placeOf(Number(min), edges), placeOf(Number(max), edges)],
    isOutside: plan !== range,
    isOpen: [min === -Infinity, max === Infinity],
  }
}

interface ChartProps {
  target: EditTarget
  bins: CountedBins
  given: PartProps<'div'>
  forwardedRef: Ref<HTMLDivElement>
}

function Chart({ target, bins, given, forwardedRef }: ChartProps): ReactElement {
  const ui = useUi()
  const { wording, scope } = ui
  const say = wording.from(editorsTable)
  const isRightToLeft = useIsRightToLeft()
  const { column, condition } = target
  const last = bins.counts.length
  // The bins at which a drag began and is now. It is applied when it ends.
  const [drag, setDrag] = useState<[number, number]>()
  const chosen: Chosen | undefined = drag
    ? { span: spanBetween(...drag) }
    : spanOf(target, bins.edges, ui)
  const span = chosen?.span ?? [0, last]
  const valuesOf = ([from, to]: Span): [string, string] => [
    bins.from(Math.min(Math.floor(from), last - 1)),
    bins.upTo(Math.max(Math.ceil(to), 1)),
  ]
  const nameOf = (value: string): string => dateName(value, wording, scope.context)

  function moveThumbs(places: number[]): void {
    const [from = 0, to = 0] = places
    if (from >= to) return
    const operator = findOperator(column, condition.operator)!
    const isRange = operator.arity === 'range'
    // The end that has not moved stays open, or as exact as it was typed.
    const values = valuesOf([from, to]).map((value, end) => {
      if (places[end] !== span[end] || !chosen) return value
      return chosen.isOpen?.[end] ? null : (isRange && condition.values[end]) || value
    })
    target.write({
      ...condition,
      operator: (operator.negative && findAllowed(column, 'is not between')?.name) || 'is between',
      values,
    })
  }

  function binAt({ currentTarget, clientX }: PointerEvent): number {
    const { left, right, width } = currentTarget.getBoundingClientRect()
    const fraction = (isRightToLeft ? right - clientX : clientX - left) / width
    return Math.max(0, Math.min(last - 1, Math.floor(fraction * last)))
  }

  const describeThumb = (end: number): AriaAttributes => ({
    'aria-label': say(end === 0 ? 'from' : 'to'),
    'aria-valuemin': 0,
    'aria-valuemax': last,
    'aria-valuenow': Math.round(span[end]!),
    'aria-valuetext': nameOf(valuesOf(span)[end]!),
  })

  const [start, end] = valuesOf(drag ? span : [0, last])
  return (
    <PartElement as="div" name="slider-area" given={given} refs={[forwardedRef]} data-timeline="">
      <Histogram
        bars={bins.counts.map((count, bin) => ({
          count,
          isChosen:
            Boolean(chosen) && (bin + 1 > span[0] && bin < span[1]) !== Boolean(chosen?.isOutside),
        }))}
        style={{ touchAction: 'pan-y' }}
        onPointerDown={(event) => {
          if (event.button !== 0) return
          event.currentTarget.setPointerCapture?.(event.pointerId)
          setDrag([binAt(event), binAt(event)])
        }}
        onPointerMove={(event) => drag && setDrag([drag[0], binAt(event)])}
        onPointerUp={(event) => {
          if (drag)
            target.write({
              ...condition,
              operator: 'is between',
              values: valuesOf(spanBetween(drag[0], binAt(event))),
            })
          setDrag(undefined)
        }}
        onPointerCancel={() => setDrag(undefined)}
      />
      <Slider
        places={span}
        lastPlace={last}
        side="within"
        isRightToLeft={isRightToLeft}
        describeThumb={describeThumb}
        onChange={moveThumbs}
      />
      <div data-filterbar="slider-ends" aria-hidden="true">
        <span suppressHydrationWarning>{nameOf(start)}</span>{' '}
        <span suppressHydrationWarning>{nameOf(end)}</span>
      </div>
    </PartElement>
  )
}

/** A date column's rows over time. Dragging across the bars picks a range, as do the two thumbs under them. */
export const Timeline = /* @__PURE__ */ definePart<'div'>(
  'Panel.Timeline',
  function useChart(given, ref) {
    useSection('Panel.Timeline')
    const { target } = useEditorState('Panel.Timeline')
    const bins = useTimeline(target.column)
    // Another column has no place on it.
    if (hasColumnValue(target.condition)) return null
    return bins && <Chart target={target} bins={bins} given={given} forwardedRef={ref} />
  },
)

/** `Editor.Calendar`, but only where there can be no `Panel.Timeline`, as with no rows to count. */
export const Calendar = /* @__PURE__ */ definePart<'div'>(
  'Panel.Calendar',
  function useCalendar(props, ref) {
    useSection('Panel.Calendar')
    const bins = useTimeBins(useEditorState('Panel.Calendar').target.column)
    return !bins && <EditorCalendar {...props} ref={ref} />
  },
)
