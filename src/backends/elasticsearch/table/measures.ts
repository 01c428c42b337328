import { hasDates } from '../../../columns/settings.js'
import type { ColumnSummary, HistogramBin } from '../../../formats/table/exchange.js'
import { isoDay } from '../../../values/wall-clock.js'
import { binsOf, type Edges, type Extent } from '../../table/bins.js'
import type { Summarized } from '../../table/measures.js'
import { ISO_FORMAT, isoText } from '../compile.js'
import type { StoredField } from '../stored-field.js'
import { aggregated, type Figure } from './figure.js'

/** A date is in milliseconds since 1970. */
type Stats = Record<'count' | 'sum' | 'avg' | 'min' | 'max', number>

/** Nothing if there is no cell. */
export function extentFigure({ indexed }: StoredField, name: string): Figure<Extent | undefined> {
  return aggregated(name, { stats: { field: indexed } }, ({ count, min, max }: Stats) =>
    count > 0 ? [min, max] : undefined,
  )
}

export function summaryFigure(
  { stored: { column, indexed, storage }, statistics }: Summarized<StoredField>,
  name: string,
): Figure<ColumnSummary> {
  const shown = !hasDates(column) ? Number : storage === 'date' ? isoDay : isoText
  return aggregated(name, { stats: { field: indexed } }, (stats: Stats) =>
    Object.fromEntries(
      statistics.map((statistic) => [
        statistic,
        stats.count > 0 || statistic === 'sum' ? shown(stats[statistic]) : null,
      ]),
    ),
  )
}

export function binsFigure(
  { column, indexed: field }: StoredField,
  edges: Edges | undefined,
  name: string,
): Figure<HistogramBin[]> {
  if (!edges) return { aggs: {}, read: () => [] }
  const ends = hasDates(column) ? edges.stored.map(isoText) : edges.stored
  const ranges = ends.slice(1).map((to, place) => ({ key: `${place}`, from: ends[place], to }))
  const aggregation = hasDates(column)
    ? { date_range: { field, ranges, keyed: true, format: ISO_FORMAT } }
    : { range: { field, ranges, keyed: true } }
  return aggregated(name, aggregation, (result: { buckets: { doc_count: number }[] }) =>
    binsOf(edges, (place) => result.buckets[place]!.doc_count),
  )
}
