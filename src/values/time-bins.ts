import { clockText } from './clock-time.js'
import { type CalendarUnit, DAY, isoDay, MINUTE, shift, startOf, timeOfDay } from './wall-clock.js'
import type { Zone } from './zone.js'

const MAX_BINS = 56
const MINUTE_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720]
const CALENDAR_STEPS: [amount: number, unit: CalendarUnit][] = [
  [1, 'day'],
  [2, 'day'],
  [1, 'week'],
  [2, 'week'],
  [1, 'month'],
  [1, 'quarter'],
  [2, 'quarter'],
  ...[1, 2, 5, 10, 50, 200].map((years): [number, CalendarUnit] => [years, 'year']),
]
// Dates are written with a year of four digits.
export const [EARLIEST, LATEST] = [Date.parse('0002-01-01'), Date.parse('9799-01-01')]

/** Stretches of time that a filter can name exactly. */
export interface TimeBins {
  /** Instants, one more than there are bins. */
  edges: number[]
  /** The value for "between" that starts at an edge. */
  from(edge: number): string
  /** The value for "between" that ends at an edge. */
  upTo(edge: number): string
}

export interface Calendar {
  zone: Zone
  weekStartsOn: number
  /** Whether a bin may be shorter than a day. */
  hasClock: boolean
}

/** Nothing if that would take too many bins. */
function edgesPast(last: number, edgeAt: (index: number) => number): number[] | undefined {
  if (edgeAt(MAX_BINS) <= last) return undefined
  const edges = [edgeAt(0)]
  while (edges.at(-1)! <= last) edges.push(edgeAt(edges.length))
  return edges
}

function minuteText(instant: number, zone: Zone): string {
  // An hour that the clocks repeat would be read as the first of the two.
  const isPlain = zone.toInstant(zone.toWall(instant)) === instant
  const wall = isPlain ? zone.toWall(instant) : instant
  return `${isoDay(wall)}T${clockText({ start: timeOfDay(wall), length: MINUTE })}${isPlain ? '' : 'Z'}`
}

function clockBins(edges: number[], zone: Zone): TimeBins {
  return {
    edges,
    from: (edge) => minuteText(edges[edge]!, zone),
    upTo: (edge) => minuteText(edges[edge]! - MINUTE, zone),
  }
}

/** Names the bins that a server cut. Nothing if a filter cannot, as for the days of another zone. */
export function binsBetween(edges: number[], { zone, hasClock }: Calendar): TimeBins | undefined {
  const dayOf = (instant: number): number => startOf(zone.toWall(instant), 'day')
  if (edges.some((edge) => zone.toInstant(dayOf(edge)) !== edge))
    return hasClock ? clockBins(edges, zone) : undefined
  return {
    edges,
    from: (edge) => isoDay(dayOf(edges[edge]!)),
    upTo: (edge) => isoDay(dayOf(edges[edge]!) - DAY),
  }
}

/** The finest round bins that cover the instants from `first` to `last`. */
export function timeBins(
  [first, last]: readonly [number, number],
  { zone, weekStartsOn, hasClock }: Calendar,
): TimeBins | undefined {
  // A column with no date in it ends before it starts.
  if (first > last || first < EARLIEST || last > LATEST) return undefined
  const wall = zone.toWall(first)
  for (const minutes of hasClock ? MINUTE_STEPS : []) {
    const start = first - (timeOfDay(wall) % (minutes * MINUTE))
    const edges = edgesPast(last, (index) => start + index * minutes * MINUTE)
    if (edges) return clockBins(edges, zone)
  }
  for (const [amount, unit] of CALENDAR_STEPS) {
    const dayAt = (index: number): number =>
      shift(startOf(wall, unit, weekStartsOn), index * amount, unit)
    const edges = edgesPast(last, (index) => zone.toInstant(dayAt(index)))
    if (edges)
      return {
        edges,
        from: (edge) => isoDay(dayAt(edge)),
        upTo: (edge) => isoDay(dayAt(edge) - DAY),
      }
  }
  return undefined
}
