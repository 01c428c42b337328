/**
 * Counts and bounds that each shard works out for itself. Only a SELECT that reads the table
 * directly is sent to the shards, so that one groups the cells as they are stored. Lists and links
 * are then unpacked once for each distinct cell.
 */
import { isEmpty } from '../compile.js'
import { countedValue } from '../facets/cell-counts.js'
import type { FacetPlan } from '../facets/facet-plan.js'
import { and, complement, integer, join, raw, type Sql, sql, TRUE } from '../fragment.js'
import { memberTexts } from '../lists.js'
import { isReachedFrom } from '../relation.js'
import type { StoredField } from '../stored-field.js'

const numbered = (name: string, index: number): Sql => raw(`filterbar_${name}_${index}`)

/** The distinct expressions to group by, and which of them each column has. */
function groupKeys({ counted }: FacetPlan): { keys: Sql[]; keyAt: number[] } {
  const cells = counted.map(({ stored }) => stored && (stored.relation?.rowKey ?? stored.sql))
  const texts = cells.map((cell) => JSON.stringify(cell))
  const keys = cells.filter(
    (cell, place): cell is Sql => cell !== undefined && texts.indexOf(texts[place]!) === place,
  )
  // The total may be added up from any one grouping.
  const keyAt = texts.map((text) => Math.max(0, keys.indexOf(cells[texts.indexOf(text)]!)))
  return { keys, keyAt }
}

/** Two spellings of one column would be taken for one key, and its rows counted twice. */
function keptApart(key: Sql, index: number): Sql {
  return index === 0 ? key : sql`identity(${keptApart(key, index - 1)})`
}

/** One row for each distinct cell, with its count under all conditions and without each column's. */
function groups({ from, counted, shared }: FacetPlan, keys: Sql[]): Sql {
  const filtered = counted.flatMap(({ own }, place) => (own ? { own, place } : []))
  const countWithout = (skipped?: number): Sql => {
    const tests = filtered.flatMap(({ place }) => (place === skipped ? [] : numbered('own', place)))
    return tests.length > 0 ? sql`countIf(${and(...tests)})` : raw('count()')
  }
  const cells = keys.map((_, index) => numbered('cell', index))
  const isGrouped = cells.map((cell) => sql`grouping(${cell}) = 0`)
  const selected = [
    ...keys.map((key, index) => sql`${keptApart(key, index)} AS ${cells[index]!}`),
    sql`[${join(cells.length > 0 ? isGrouped : [TRUE], ', ')}] AS filterbar_grouped`,
    sql`${countWithout()} AS filterbar_matches`,
    ...filtered.map(({ place }) => sql`${countWithout(place)} AS ${numbered('matches', place)}`),
  ]
  const named = filtered.map(({ own, place }) => sql`(${own}) AS ${numbered('own', place)}`)
  const start = named.length > 0 ? sql`WITH ${join(named, ', ')} ` : raw('')
  return sql`${start}SELECT ${join(selected, ', ')} FROM ${from} WHERE ${shared} GROUP BY GROUPING SETS ((${join(cells, '), (')}))`
}

/** Gives each link the distinct options of its related rows. */
function relatedOptions(stored: StoredField, place: number, link: Sql): Sql {
  const { dialect, relation } = stored
  const [key, option] = [numbered('link', place), countedValue(stored)]
  const options = sql`SELECT ${relation!.key} AS ${key}, groupUniqArray(${dialect.asText(option)}) AS ${numbered('options', place)} FROM ${relation!.table} WHERE ${complement(dialect.isBlank(option))} GROUP BY ${key}`
  return sql` LEFT JOIN (${options}) AS ${numbered('related', place)} ON ${key} = ${link}`
}

/** An array of the options that a cell counts for. It has `''` if there are none. */
function optionsOf(stored: StoredField, place: number, cell: Sql): Sql {
  const grouped = { ...stored, sql: cell }
  if (!stored.relation && stored.column.type !== 'multiOption')
    return sql`[${stored.dialect.asText(countedValue(grouped))}]`
  const options = stored.relation
    ? numbered('options', place)
    : sql`arrayDistinct(${memberTexts(grouped)})`
  return sql`emptyArrayToSingle(${options})`
}

/** A SELECT of `filterbar_place`, `filterbar_cell` as text and `filterbar_count`, for every column. */
export function shardedCounts(plan: FacetPlan): Sql {
  const { keys, keyAt } = groupKeys(plan)
  const cellAt = (place: number): Sql => numbered('cell', keyAt[place]!)
  const entries = plan.counted.map(({ stored, own }, place) => {
    const options = stored ? optionsOf(stored, place, cellAt(place)) : raw("['']")
    const count = own ? numbered('matches', place) : raw('filterbar_matches')
    return sql`arrayMap(filterbar_text -> (${integer(place)}, ifNull(filterbar_text, ''), ${count}), if(filterbar_grouped[${integer(keyAt[place]! + 1)}], ${options}, []))`
  })
  const joins = plan.counted.flatMap(({ stored }, place) =>
    stored?.relation ? relatedOptions(stored, place, cellAt(place)) : [],
  )
  return sql`SELECT filterbar_entry.1 AS filterbar_place, filterbar_entry.2 AS filterbar_cell, filterbar_entry.3 AS filterbar_count FROM (${groups(plan, keys)}) AS filterbar_groups${join(joins, '')} ARRAY JOIN arrayConcat(${join(entries, ', ')}) AS filterbar_entry`
}

/**
 * A SELECT of `filterbar_min` and `filterbar_max`. It has no other names, since here an alias such
 * as `value` would hide the table's own column of that name.
 */
export function shardedBounds(stored: StoredField, { from, visible }: FacetPlan): Sql {
  const { dialect, relation } = stored
  const number = dialect.asNumber(stored)
  const isReached = relation && isReachedFrom(relation, from, visible)
  return sql`SELECT minOrNull(${number}) AS filterbar_min, maxOrNull(${number}) AS filterbar_max FROM ${relation?.table ?? from} WHERE ${and(isReached ?? visible, complement(isEmpty(stored)))}`
}
