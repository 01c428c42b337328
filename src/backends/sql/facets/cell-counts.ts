/**
 * The passes over the table: one for all columns with single cells, and one for each list or
 * relation. Cells are counted as they are stored, so that slower work is done once for each distinct one.
 */
import { isEmpty } from '../compile.js'
import { and, choose, integer, join, or, raw, type Sql, sql, TRUE } from '../fragment.js'
import type { StoredField } from '../stored-field.js'
import type { FacetPlan } from './facet-plan.js'

/** What the passes read. A column's place is its index in the plan. */
export interface RowSource {
  /** For WITH. */
  tables: Sql[]
  from: Sql
  where: Sql
  /** By place. For a relation, the cell is the row's side of the link. */
  columns: { cell: Sql; own?: Sql }[]
}

/** An option, a whole list, or a boolean as the option that stands for it. */
export function countedValue(stored: StoredField): Sql {
  const { column, dialect } = stored
  if (column.type !== 'boolean') return dialect.groupKey(stored)
  return sql`CASE WHEN ${dialect.isBoolean(stored.sql, true)} THEN 'true' WHEN NOT (${isEmpty(stored)}) THEN 'false' END`
}

const cellAt = (place: number): Sql => raw(`filterbar_cell_${place}`)
const ownAt = (place: number): Sql => raw(`filterbar_own_${place}`)

const ownOf = (columns: RowSource['columns']): Sql[] => columns.flatMap(({ own }) => own ?? [])

/** A row that fails the conditions of two columns is in no count. Saying so lets indexes be used. */
function oneOfEachPair(conditions: Sql[]): Sql {
  return and(
    ...conditions.flatMap((second, index) => (index % 2 ? or(conditions[index - 1]!, second) : [])),
  )
}

function selected({ columns }: RowSource, places: number[]): Sql {
  const named = places.flatMap((place) => {
    const { cell, own } = columns[place]!
    // PostgreSQL 15 mixes up two grouping sets that are the same bare column.
    return [
      sql`coalesce(${cell}, NULL) AS ${cellAt(place)}`,
      ...(own ? [sql`(${own}) AS ${ownAt(place)}`] : []),
    ]
  })
  return join(named, ', ')
}

/** The table. Where that saves repeating a search, its rows are found once and kept. */
export function rowSource({
  dialect,
  from,
  shared,
  isSharedCostly,
  counted,
}: FacetPlan): RowSource {
  const columns = counted.map(({ stored, own }) => ({
    cell: stored ? (stored.relation?.rowKey ?? countedValue(stored)) : dialect.asText(raw("''")),
    own,
  }))
  const table = { tables: [], from, where: shared, columns }
  if (!isSharedCostly || !dialect.keepsRows) return table
  const where = and(oneOfEachPair(ownOf(columns)), shared)
  return {
    tables: [
      sql`filterbar_found AS (SELECT ${selected(table, [...columns.keys()])} FROM ${from} WHERE ${where})`,
    ],
    from: raw('filterbar_found'),
    where: TRUE,
    columns: columns.map(({ own }, place) => ({ cell: cellAt(place), own: own && ownAt(place) })),
  }
}

function conditionsBeside(source: RowSource, places: number[]): Sql {
  return and(...ownOf(source.columns.filter((_, place) => !places.includes(place))), source.where)
}

/** A SELECT of `filterbar_place`, `filterbar_cell` as text, and `filterbar_count`. */
export function singleCells(source: RowSource, places: number[], { dialect }: FacetPlan): Sql {
  const filtered = places.filter((place) => source.columns[place]!.own)
  const where = and(
    oneOfEachPair(filtered.map((place) => source.columns[place]!.own!)),
    conditionsBeside(source, places),
  )
  const rows = sql`(SELECT ${selected(source, places)} FROM ${source.from} WHERE ${where}) AS filterbar_rows`
  const textAt = (place: Sql): Sql =>
    choose(
      place,
      places.map((at) => [at, dialect.asText(cellAt(at))]),
    )

  if (!dialect.hasGroupingSets) {
    const { from, number: place } = dialect.numbers(places)
    const isCounted = and(...filtered.map((at) => or(ownAt(at), sql`${place} = ${integer(at)}`)))
    return sql`SELECT ${place} AS filterbar_place, ${textAt(place)} AS filterbar_cell, count(*) AS filterbar_count FROM ${rows} CROSS JOIN ${from} WHERE ${isCounted} GROUP BY 1, 2`
  }
  const cases = places.map((at) => sql`WHEN GROUPING(${cellAt(at)}) = 0 THEN ${integer(at)}`)
  const place = sql`(CASE ${join(cases, ' ')} END)`
  const countAt = (at: number): Sql =>
    sql`count(*) FILTER (WHERE ${and(...filtered.filter((other) => other !== at).map(ownAt))})`
  const count = choose(
    place,
    places.map((at) => [at, countAt(at)]),
  )
  return sql`SELECT ${place} AS filterbar_place, ${textAt(place)} AS filterbar_cell, ${count} AS filterbar_count FROM ${rows} GROUP BY GROUPING SETS (${join(places.map(cellAt), ', ')})`
}

/** A SELECT of each distinct list or link as `filterbar_cell`, with its `filterbar_count`. */
export function distinctCells(source: RowSource, place: number): Sql {
  return sql`SELECT ${source.columns[place]!.cell} AS filterbar_cell, count(*) AS filterbar_count FROM ${source.from} WHERE ${conditionsBeside(source, [place])} GROUP BY 1`
}
