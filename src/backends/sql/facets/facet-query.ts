import { idAlong } from '../../../columns/column-path.js'
import { shardedBounds, shardedCounts } from '../clickhouse/sharded-counts.js'
import { isEmpty } from '../compile.js'
import type { Dialect } from '../dialect.js'
import {
  and,
  choose,
  complement,
  integer,
  join,
  NULL,
  or,
  raw,
  type Sql,
  sql,
  unionAll,
} from '../fragment.js'
import { isReachedFrom } from '../relation.js'
import type { StoredField } from '../stored-field.js'
import { distinctCells, rowSource, singleCells } from './cell-counts.js'
import type { Counted, FacetPlan } from './facet-plan.js'
import { innerBounds, innerCounts, membersJoin } from './inner-counts.js'

const PLACE = /* @__PURE__ */ raw('filterbar_place')
const CELL = /* @__PURE__ */ raw('filterbar_cell')
const OPTION = /* @__PURE__ */ raw('filterbar_option')

type FacetRow = Record<'facet' | 'value' | 'count' | 'min' | 'max', Sql>

/** The columns that `readFacets` reads. */
function select({ facet, value, count, min, max }: FacetRow, { asText, asDouble }: Dialect): Sql {
  return sql`SELECT ${asText(facet)} AS facet, ${asText(value)} AS value, ${count} AS count, ${asDouble(min)} AS min, ${asDouble(max)} AS max`
}

const holdsSeveral = ({ stored }: Counted): boolean =>
  Boolean(stored?.relation) || stored?.column.type === 'multiOption'

/** A cell counts once for each of its distinct members or related values, and for NULL if it has none. */
function memberCounts(stored: StoredField, place: number, cells: Sql): Sql {
  const { dialect, relation } = stored
  const { joined, member } = membersJoin(stored, CELL)
  const value = relation ? member : dialect.asText(member)
  const members = sql`SELECT DISTINCT filterbar_cell, ${value} AS filterbar_value, filterbar_count FROM (${cells}) AS filterbar_cells${joined}`
  return sql`SELECT ${integer(place)} AS filterbar_place, ${dialect.asText(raw('filterbar_value'))} AS filterbar_cell, sum(filterbar_count) AS filterbar_count FROM (${members}) AS filterbar_members GROUP BY filterbar_value`
}

/** Tables for WITH, and SELECTs of a place, a cell as text and its count. */
function countsByCell(plan: FacetPlan): { tables: Sql[]; selects: Sql[] } {
  const { dialect, counted } = plan
  if (counted.length === 0) return { tables: [], selects: [] }
  if (dialect.runsOnShards) return { tables: [], selects: [shardedCounts(plan)] }
  const source = rowSource(plan)
  const singles = [...counted.keys()].filter((place) => !holdsSeveral(counted[place]!))
  const selects = [
    ...(singles.length > 0 ? [singleCells(source, singles, plan)] : []),
    ...counted.flatMap((column, place) =>
      holdsSeveral(column) ? memberCounts(column.stored!, place, distinctCells(source, place)) : [],
    ),
  ]
  return { tables: source.tables, selects }
}

/** By place and option, in which all empty cells are `''`. Every column has that one, be it 0. */
function optionCounts({ dialect, counted }: FacetPlan, selects: Sql[]): Sql[] {
  const { from, number } = dialect.numbers([...counted.keys()])
  const cells = unionAll([...selects, sql`SELECT ${number}, NULL, 0 FROM ${from}`])
  const option = dialect.asText(sql`(CASE WHEN ${dialect.isBlank(CELL)} THEN '' ELSE ${CELL} END)`)
  return [
    sql`filterbar_all AS (${cells})`,
    sql`filterbar_counts AS (SELECT filterbar_place, ${option} AS filterbar_option, sum(filterbar_count) AS filterbar_count FROM filterbar_all GROUP BY 1, 2)`,
  ]
}

/** Each count with its rank, whether it must be kept, and how many its column has in all. */
function rankedCounts({ dialect, counted }: FacetPlan): Sql[] {
  const isKept = or(
    sql`${OPTION} = ''`,
    ...counted.flatMap(({ selected }, place) =>
      selected.length > 0
        ? and(sql`${PLACE} = ${integer(place)}`, dialect.isOption({ sql: OPTION }, selected))
        : [],
    ),
  )
  return [
    sql`filterbar_marked AS (SELECT filterbar_counts.*, CASE WHEN ${isKept} THEN 1 ELSE 0 END AS filterbar_kept FROM filterbar_counts WHERE filterbar_count > 0 OR ${OPTION} = '')`,
    raw(
      'filterbar_ranked AS (SELECT filterbar_marked.*, count(*) OVER (PARTITION BY filterbar_place) AS filterbar_options, row_number() OVER (PARTITION BY filterbar_place, filterbar_kept ORDER BY filterbar_count DESC, filterbar_option) AS filterbar_rank FROM filterbar_marked)',
    ),
  ]
}

function cappedCounts({ dialect, counted, maxCounts }: FacetPlan): Sql {
  const row = {
    facet: sql`(${choose(
      PLACE,
      counted.map(({ id }, place) => [place, dialect.literal(id)]),
    )})`,
    value: OPTION,
    count: raw('filterbar_count'),
    min: NULL,
    max: raw('filterbar_options'),
  }
  const all = sql`${select(row, dialect)} FROM filterbar_ranked`
  return maxCounts === Infinity
    ? all
    : sql`${all} WHERE filterbar_kept = 1 OR filterbar_rank <= ${integer(maxCounts)}`
}

function boundsRow(id: string, min: Sql, max: Sql, dialect: Dialect): Sql {
  return select(
    { facet: dialect.literal(id), value: raw("''"), count: integer(0), min, max },
    dialect,
  )
}

/** From a SELECT of `filterbar_min` and `filterbar_max`. */
function boundsFrom(id: string, found: Sql, dialect: Dialect): Sql {
  return sql`${boundsRow(id, raw('filterbar_min'), raw('filterbar_max'), dialect)} FROM (${found}) AS filterbar_bounds`
}

/** With nothing but `min` and `max`, an index can answer. */
function bounds(stored: StoredField, plan: FacetPlan): Sql {
  const { from, visible } = plan
  const { column, dialect, relation } = stored
  if (dialect.runsOnShards) return boundsFrom(column.id, shardedBounds(stored, plan), dialect)
  const number = dialect.asNumber(stored)
  const row = boundsRow(column.id, sql`min(${number})`, sql`max(${number})`, dialect)
  const isReached = relation && isReachedFrom(relation, from, visible)
  const where = and(isReached ?? visible, complement(isEmpty(stored)))
  return sql`${row} FROM ${relation?.table ?? from} WHERE ${where}`
}

export function facetQuery(plan: FacetPlan): Sql {
  const { dialect, counted, innerCounted, innerMeasured } = plan
  const measures = [
    ...plan.measured.map((stored) => bounds(stored, plan)),
    ...innerMeasured.map((steps) =>
      boundsFrom(
        idAlong(steps.map(({ stored }) => stored.column)),
        innerBounds(steps, plan),
        dialect,
      ),
    ),
  ]
  const all = { ...plan, counted: [...counted, ...innerCounted] }
  if (all.counted.length === 0) return unionAll(measures)
  const { tables, selects } = countsByCell(plan)
  const inner = innerCounted.map(({ steps }, place) =>
    innerCounts(steps, counted.length + place, plan),
  )
  // Steps of WITH, since an older SQLite cannot parse them one within another.
  const steps = [...tables, ...optionCounts(all, [...selects, ...inner]), ...rankedCounts(all)]
  const query = sql`WITH ${join(steps, ',\n')}\n${unionAll([cappedCounts(all), ...measures])}`
  // So that it can follow a WITH of the app's own.
  return sql`SELECT * FROM (${query}) AS filterbar_facets`
}
