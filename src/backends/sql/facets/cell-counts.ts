/**
 * The pass over the table. Each row gives its cells, and a `miss`: 0 if it meets the conditions of
 * every counted column, and that column's mark if it fails one's. Cells are counted as they are
 * stored, so that the slower work is done once for each distinct one.
 */
import { isEmpty } from '../compile.js'
import { choose, integer, join, raw, type Sql, sql } from '../fragment.js'
import type { StoredField } from '../stored-field.js'
import type { Counted, FacetPlan } from './facet-plan.js'

/** A column's place is its index in the plan. */
export interface CellCounts {
  /** For WITH. */
  tables: Sql[]
  /** A SELECT of `filterbar_place`, `filterbar_cell` as text and `filterbar_count`, for columns with single cells. */
  single(places: number[]): Sql
  /** A SELECT of `filterbar_number`, `filterbar_cell` and `filterbar_count`: of whole lists, or of the rows' side of a link. */
  several(place: number): Sql
}

/** An option, a whole list, or a boolean as the option that stands for it. */
export function countedValue(stored: StoredField): Sql {
  const { column, dialect } = stored
  if (column.type !== 'boolean') return dialect.groupKey(stored)
  return sql`CASE WHEN ${dialect.isBoolean(stored.sql, true)} THEN 'true' WHEN NOT (${isEmpty(stored)}) THEN 'false' END`
}

const NUMBER = /* @__PURE__ */ raw('row_number() OVER () AS filterbar_number')

const cellAt = (place: number): Sql => raw(`filterbar_cell_${place}`)

function cellOf({ stored }: Counted): Sql {
  return stored ? (stored.relation?.rowKey ?? countedValue(stored)) : raw("''")
}

/** A mark is the number of columns plus a place, so that no two add up to a third. */
function countsAt(place: Sql, { counted }: FacetPlan): Sql {
  return sql`filterbar_miss IN (0, ${integer(counted.length)} + ${place})`
}

function rowsOf({ from, counted, shared }: FacetPlan, places: number[]): Sql {
  const misses = counted.flatMap(({ own }, place) =>
    own ? sql`CASE WHEN ${own} THEN 0 ELSE ${integer(counted.length + place)} END` : [],
  )
  const cells = places.map((place) => sql`${cellOf(counted[place]!)} AS ${cellAt(place)}`)
  const miss = misses.length > 0 ? join(misses, ' + ') : integer(0)
  return sql`SELECT ${miss} AS filterbar_miss, ${join(cells, ', ')} FROM ${from} WHERE ${shared}`
}

/** With no WHERE, which would make a planner expect few rows, and join them one by one. */
function links(place: number, rows: Sql, plan: FacetPlan): Sql {
  return sql`SELECT ${NUMBER}, ${cellAt(place)} AS filterbar_cell, CASE WHEN ${countsAt(integer(place), plan)} THEN 1 ELSE 0 END AS filterbar_count FROM ${rows}`
}

function textAt(place: Sql, places: number[], { dialect }: FacetPlan): Sql {
  return choose(
    place,
    places.map((at) => [at, dialect.asText(cellAt(at))]),
  )
}

function byGroupingSets(plan: FacetPlan, grouped: number[]): CellCounts {
  const place = raw('filterbar_place')
  const cases = grouped.map((at) => sql`WHEN GROUPING(${cellAt(at)}) = 0 THEN ${integer(at)}`)
  const cells = join(grouped.map(cellAt), ', ')
  const groups = sql`SELECT CASE ${join(cases, ' ')} END AS filterbar_place, filterbar_miss, ${cells}, count(*) AS filterbar_count FROM filterbar_rows GROUP BY filterbar_miss, GROUPING SETS (${cells})`
  const groupsAt = (places: number[]): Sql =>
    sql`filterbar_groups WHERE filterbar_place IN (${raw(places.join())}) AND ${countsAt(place, plan)}`
  return {
    // OFFSET keeps two columns with the same cells from being taken for one.
    tables: [
      sql`filterbar_rows AS (${rowsOf(plan, [...plan.counted.keys()])} OFFSET 0)`,
      sql`filterbar_groups AS (${groups})`,
    ],
    single: (places) =>
      sql`SELECT filterbar_place, ${textAt(place, places, plan)} AS filterbar_cell, filterbar_count FROM ${groupsAt(places)}`,
    several: (at) =>
      grouped.includes(at)
        ? sql`SELECT ${NUMBER}, ${cellAt(at)} AS filterbar_cell, filterbar_count FROM ${groupsAt([at])}`
        : links(at, raw('filterbar_rows'), plan),
  }
}

/** One pass for all single cells, and one for each list. SQLite soon refuses a table of WITH that is read several times. */
function byRepeatingRows(plan: FacetPlan): CellCounts {
  const rowsAt = (places: number[]): Sql => sql`(${rowsOf(plan, places)}) AS filterbar_rows`
  return {
    tables: [],
    single(places) {
      const { from, number: place } = plan.dialect.numbers(places)
      return sql`SELECT ${place} AS filterbar_place, ${textAt(place, places, plan)} AS filterbar_cell, count(*) AS filterbar_count FROM ${rowsAt(places)} CROSS JOIN ${from} WHERE ${countsAt(place, plan)} GROUP BY 1, 2`
    },
    several: (at) =>
      plan.counted[at]!.stored!.relation
        ? links(at, rowsAt([at]), plan)
        : sql`SELECT ${NUMBER}, ${cellAt(at)} AS filterbar_cell, count(*) AS filterbar_count FROM ${rowsAt([at])} WHERE ${countsAt(integer(at), plan)} GROUP BY 2`,
  }
}

export function cellCounts(plan: FacetPlan): CellCounts {
  const grouped = plan.counted.flatMap(({ stored }, place) => (stored?.relation ? [] : place))
  return plan.dialect.hasGroupingSets && grouped.length > 0
    ? byGroupingSets(plan, grouped)
    : byRepeatingRows(plan)
}
