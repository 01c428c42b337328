import { useMemo } from 'react'
import { findAllowed } from '../../columns/operators.js'
import { hasDates } from '../../columns/settings.js'
import { zoneOfDays } from '../../columns/types/date.js'
import type { HistogramBin } from '../../formats/table/exchange.js'
import type { Column } from '../../store/live-column.js'
import { placeOf } from '../../values/slider-scale.js'
import { binsBetween, type Calendar, type TimeBins, timeBins } from '../../values/time-bins.js'
import { useUi } from '../context/filter-ui.js'

export interface CountedBins extends TimeBins {
  counts: number[]
}

/** Counting takes a pass over the rows, which is not needed to know that there is a timeline. */
type LazyBins = TimeBins & { getCounts(): number[] }

function binsOfRows(
  { extent, instants }: NonNullable<ReturnType<Column['getTimeline']>>,
  calendar: Calendar,
): LazyBins | undefined {
  const bins = timeBins(extent, calendar)
  if (!bins) return undefined
  const { edges } = bins
  function getCounts(): number[] {
    const counts = edges.slice(1).map(() => 0)
    for (const instant of instants) counts[Math.floor(placeOf(instant, edges))]!++
    return counts
  }
  return { ...bins, getCounts }
}

function binsOfServer(counted: HistogramBin[], calendar: Calendar): LazyBins | undefined {
  const ends = [counted[0]?.from, ...counted.map(({ to }) => to)]
  const edges = ends.map((end) => Date.parse(String(end)))
  const bins = edges.some(Number.isNaN) ? undefined : binsBetween(edges, calendar)
  return bins && { ...bins, getCounts: () => counted.map(({ count }) => count) }
}

/** Nothing where there are neither rows to count nor a server's histogram, or no range can be chosen. */
export function useTimeBins(column: Column): LazyBins | undefined {
  const { context } = useUi().scope
  const zone = zoneOfDays(column) ?? context.zone
  const { weekStartsOn } = context
  const hasClock = column.type === 'dateTime'
  const isOffered = hasDates(column) && findAllowed(column, 'is between')
  const timeline = isOffered ? column.getTimeline() : undefined
  const counted = isOffered ? column.bins : undefined
  return useMemo(() => {
    const calendar = { zone, weekStartsOn, hasClock }
    const bins = timeline
      ? binsOfRows(timeline, calendar)
      : counted && binsOfServer(counted, calendar)
    return bins && bins.edges.length >= 3 ? bins : undefined
  }, [timeline, counted, zone, weekStartsOn, hasClock])
}

export function useTimeline(column: Column): CountedBins | undefined {
  const bins = useTimeBins(column)
  return useMemo(() => bins && { ...bins, counts: bins.getCounts() }, [bins])
}
