import type { HistogramBin } from '../../../formats/table/exchange.js'
import { facetPlan } from '../../../plan/lower.js'
import { binsOf, edgesOf, spannedCells } from '../../table/bins.js'
import type { Pending } from '../../table/request.js'
import { isEmpty } from '../compile.js'
import { and, complement, raw, type Sql, sql } from '../fragment.js'
import { measureOf } from '../measure-of.js'
import type { Select } from '../select.js'
import { holdsTimestamps, type StoredField } from '../stored-field.js'
import type { Selection } from './selection.js'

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
  return {
    columns: { filterbarmin: extreme('min'), filterbarmax: extreme('max') },
    from: table.from,
    where: and(visible, table.stored.compile(spannedCells(column), scope)),
  }
}

function pendingHistogram(selection: Selection, stored: StoredField): Pending<HistogramBin[]> {
  const { table, parts, scope, visible, read } = selection
  const { id } = stored.column
  const readExtent = read(extentSelect(selection, stored))
  const others = table.stored.compile(facetPlan(parts, id), scope)
  return async () => {
    const { filterbarmin: min, filterbarmax: max } = (await readExtent())[0]!
    if (min === null) return []
    const edges = edgesOf([Number(min), Number(max)], stored, scope.context)
    if (!edges) return []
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
    return binsOf(edges, (place) => counts.get(place + 1) ?? 0)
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
