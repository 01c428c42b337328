/** Bins that span all visible rows, as in the browser, so that they stay put while a person filters. */
import { zoneOfCells } from '../../columns/cells/date-cell.js'
import type { ColumnConfig } from '../../columns/config.js'
import { zoneOfDays } from '../../columns/types/date.js'
import type { HistogramBin } from '../../formats/table/exchange.js'
import { complementOf, type Plan } from '../../model/plan.js'
import type { ResolvedContext } from '../../values/context.js'
import { binEdges } from '../../values/slider-scale.js'
import { EARLIEST, LATEST, timeBins } from '../../values/time-bins.js'
import { firstDayFrom } from '../../values/zone.js'

export type Extent = [min: number, max: number]

export interface Edges {
  /** Numbers, or milliseconds since 1970. A stored day is its midnight in UTC. */
  stored: number[]
  shown: (number | string)[]
}

interface Binned {
  column: ColumnConfig
  storage?: unknown
}

/** The cells that the bins must span. A stand-in for "never", such as 9999-12-31, would leave no bins at all. */
export function spannedCells({ id: columnId, type }: ColumnConfig): Plan {
  return type === 'number'
    ? complementOf({ kind: 'empty', columnId })
    : { kind: 'range', columnId, min: EARLIEST, max: LATEST, excludeMax: true }
}

function numberEdges([least, greatest]: Extent, { column }: Binned): Edges | undefined {
  const { min = least, max = greatest } = column
  if (!Number.isFinite(max - min) || min > max) return undefined
  const edges = binEdges([min, max])
  return { stored: edges, shown: edges }
}

function dateEdges(
  extent: Extent,
  { column, storage }: Binned,
  context: ResolvedContext,
): Edges | undefined {
  // A stored day stands for its first moment in the cells' zone.
  const dayZone = storage === 'date' ? zoneOfCells(column, context) : undefined
  const instants = extent.map((end) => dayZone?.toInstant(end) ?? Math.floor(end)) as Extent
  const bins = timeBins(instants, {
    zone: zoneOfDays(column) ?? context.zone,
    weekStartsOn: context.weekStartsOn,
    hasClock: column.type === 'dateTime',
  })
  return (
    bins && {
      stored: bins.edges.map((edge) => (dayZone ? firstDayFrom(edge, dayZone) : edge)),
      shown: bins.edges.map((edge) => new Date(edge).toISOString()),
    }
  )
}

/** Nothing if no bins can span the extent. */
export function edgesOf(
  extent: Extent,
  field: Binned,
  context: ResolvedContext,
): Edges | undefined {
  return field.column.type === 'number'
    ? numberEdges(extent, field)
    : dateEdges(extent, field, context)
}

export function binsOf({ shown }: Edges, countAt: (place: number) => number): HistogramBin[] {
  return shown.slice(1).map((to, place) => ({ from: shown[place]!, to, count: countAt(place) }))
}
