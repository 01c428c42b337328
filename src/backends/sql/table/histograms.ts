/** Bins that span all visible rows, as in the browser, so that they stay put while a person filters. */
import { zoneOfCells } from '../../../columns/cells/date-cell.js'
import { zoneOfDays } from '../../../columns/types/date.js'
import type { HistogramBin } from '../../../formats/table/exchange.js'
import { facetPlan } from '../../../plan/lower.js'
import { binEdges } from '../../../values/slider-scale.js'
import { EARLIEST, LATEST, timeBins } from '../../../values/time-bins.js'
import { firstDayFrom } from '../../../values/zone.js'
import { isEmpty } from '../compile.js'
import { and, complement, raw, type Sql, sql } from '../fragment.js'
import type { Select } from '../select.js'
import { holdsDays, holdsTimestamps, type StoredField } from '../stored-field.js'
import { measureOf } from './measures.js'
import type { Pending } from './run.js'
import type { Selection } from './selection.js'

type Extent = [min: number, max: number]

interface Edges {
  /** As `measureOf` gives the cells. */
  stored: number[]
  shown: (number | string)[]
}

const NO_EDGES: Edges = { stored: [], shown: [] }

function extentSelect({ table, visible, scope }: Selection, stored: StoredField): Select {
  const { column, dialect, cells, storage, isFromJSON } = stored
  // An index on the bare column can answer, if that is in the order of time. SQLite's text is not.
  const isInOrder =
    (holdsTimestamps(stored) || (storage === 'date' && !isFromJSON)) &&
    !cells?.timeZone &&
    dialect.name !== 'SQLite'
  function extreme(name: string): Sql {
    const of = (value: Sql): Sql =>
      sql`${raw(dialect.runsOnShards ? `${name}OrNull` : name)}(${value})`
    return dialect.asDouble(
      isInOrder
        ? measureOf({ ...stored, sql: of(stored.sql) }, scope.context)
        : of(measureOf(stored, scope.context)),
    )
  }
  // A stand-in for "never", such as 9999-12-31, would leave no bins at all.
  const years = {
    kind: 'range',
    columnId: column.id,
    min: EARLIEST,
    max: LATEST,
    excludeMax: true,
  } as const
  const hasPlace =
    column.type === 'number' ? complement(isEmpty(stored)) : table.stored.compile(years, scope)
  return {
    columns: { filterbarmin: extreme('min'), filterbarmax: extreme('max') },
    from: table.from,
    where: and(visible, hasPlace),
  }
}

function numberEdges([least, greatest]: Extent, { column }: StoredField): Edges {
  const { min = least, max = greatest } = column
  if (!Number.isFinite(max - min) || min > max) return NO_EDGES
  const edges = binEdges([min, max])
  return { stored: edges, shown: edges }
}

function dateEdges(extent: Extent, stored: StoredField, { scope: { context } }: Selection): Edges {
  const { column } = stored
  // A stored day stands for its first moment in the cells' zone.
  const dayZone = holdsDays(stored) ? zoneOfCells(column, context) : undefined
  const instants = extent.map((end) => dayZone?.toInstant(end) ?? Math.floor(end)) as Extent
  const bins = timeBins(instants, {
    zone: zoneOfDays(column) ?? context.zone,
    weekStartsOn: context.weekStartsOn,
    hasClock: column.type === 'dateTime',
  })
  if (!bins) return NO_EDGES
  return {
    stored: bins.edges.map((edge) => (dayZone ? firstDayFrom(edge, dayZone) : edge)),
    shown: bins.edges.map((edge) => new Date(edge).toISOString()),
  }
}

function pendingHistogram(selection: Selection, stored: StoredField): Pending<HistogramBin[]> {
  const { table, parts, scope, visible, read } = selection
  const { id, type } = stored.column
  const readExtent = read(extentSelect(selection, stored))
  const others = table.stored.compile(facetPlan(parts, id), scope)
  return async () => {
    const { filterbarmin: min, filterbarmax: max } = (await readExtent())[0]!
    if (min === null) return []
    const extent: Extent = [Number(min), Number(max)]
    const edges =
      type === 'number' ? numberEdges(extent, stored) : dateEdges(extent, stored, selection)
    if (edges === NO_EDGES) return []
    const records = await read({
      columns: {
        filterbarbin: table.tableDialect.binOf(measureOf(stored, scope.context), edges.stored),
        filterbarcount: raw('count(*)'),
      },
      from: table.from,
      where: and(visible, others, complement(isEmpty(stored))),
      groupBy: raw('1'),
    })()
    const counts = new Map(
      records.map((record) => [Number(record.filterbarbin), Number(record.filterbarcount)]),
    )
    // Bin 0 is what lies before the first edge.
    return edges.shown
      .slice(1)
      .map((to, place) => ({ from: edges.shown[place]!, to, count: counts.get(place + 1) ?? 0 }))
  }
}

export function pendingHistograms(
  selection: Selection,
): Pending<{ histograms: Record<string, HistogramBin[]> }> {
  const fields = selection.table.histograms
  const readers = fields.map((stored) => pendingHistogram(selection, stored))
  return async () => {
    const bins = await Promise.all(readers.map((read) => read()))
    return {
      histograms: Object.fromEntries(fields.map(({ column }, place) => [column.id, bins[place]!])),
    }
  }
}
