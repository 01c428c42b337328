import { useMemo } from 'react'
import { findAllowed } from '../../columns/operators.js'
import { zoneOfDays } from '../../columns/types/date.js'
import type { Column } from '../../store/live-column.js'
import { placeOf } from '../../values/slider-scale.js'
import { type TimeBins, timeBins } from '../../values/time-bins.js'
import { useUi } from '../context/filter-ui.js'

export interface CountedBins extends TimeBins {
  counts: number[]
}

/** Nothing where there are no rows to count, as under the server strategy, or no range can be chosen. */
export function useTimeBins(
  column: Column,
): (TimeBins & { instants: Iterable<number> }) | undefined {
  const { context } = useUi().scope
  const zone = zoneOfDays(column) ?? context.zone
  const { weekStartsOn } = context
  const hasClock = column.type === 'dateTime'
  const timeline = findAllowed(column, 'is between') && column.getTimeline()
  return useMemo(() => {
    const bins = timeline && timeBins(timeline.extent, { zone, weekStartsOn, hasClock })
    return bins && bins.edges.length >= 3 ? { ...bins, instants: timeline.instants } : undefined
  }, [timeline, zone, weekStartsOn, hasClock])
}

export function useTimeline(column: Column): CountedBins | undefined {
  const bins = useTimeBins(column)
  return useMemo(() => {
    if (!bins) return undefined
    const counts = bins.edges.slice(1).map(() => 0)
    for (const instant of bins.instants) counts[Math.floor(placeOf(instant, bins.edges))]!++
    return { ...bins, counts }
  }, [bins])
}
