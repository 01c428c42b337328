/** Counts and bounds of the columns inside related ones. Each step has names of its own, since some databases let an alias hide a column. */
import { isRelated } from '../../../columns/settings.js'
import { isEmpty } from '../compile.js'
import { and, complement, integer, raw, type Sql, sql } from '../fragment.js'
import { memberTexts, unpacked } from '../lists.js'
import { isReachedFrom, joinedRows } from '../relation.js'
import type { StoredField } from '../stored-field.js'
import { countedValue } from './cell-counts.js'
import type { FacetPlan, Step } from './facet-plan.js'

const named = (name: string, depth: number): Sql => raw(`filterbar_${name}_${depth}`)

const rowsOf = ({ field, dialect }: StoredField): { from: Sql; key: Sql } =>
  joinedRows(field.join!, dialect)

/** What to join to rows that have a list, or the link to one, in `cell`. It gives a row for each member, or one with NULL. */
export function membersJoin(stored: StoredField, cell: Sql): { joined: Sql; member: Sql } {
  const { dialect, relation } = stored
  const { from, member } = relation
    ? { from: relation.table, member: countedValue(stored) }
    : unpacked(stored, cell)
  const isLinked = relation ? [sql`${cell} = ${relation.key}`] : []
  return {
    joined: sql` LEFT JOIN ${from} ON ${and(...isLinked, complement(dialect.isBlank(member)))}`,
    member,
  }
}

/** How the options of a cell come out of it, as text. An empty cell has `''`. */
function optionsIn(stored: StoredField, cell: Sql): { joined: Sql; option: Sql } {
  const { dialect, relation, column } = stored
  const orBlank = (value: Sql): Sql =>
    dialect.asText(
      sql`(CASE WHEN ${dialect.isBlank(value)} THEN '' ELSE ${dialect.asText(value)} END)`,
    )
  if (!relation && column.type !== 'multiOption') return { joined: raw(''), option: orBlank(cell) }
  if (!relation && dialect.runsOnShards)
    return {
      joined: raw(''),
      option: orBlank(sql`arrayJoin(emptyArrayToSingle(${memberTexts({ ...stored, sql: cell })}))`),
    }
  const { joined, member } = membersJoin(stored, cell)
  return { joined, option: orBlank(member) }
}

/** A SELECT of each distinct pair of a link to the related column's rows, and an option that they lead to. */
function linkedOptions(related: StoredField, [step, ...rest]: Step[], depth: number): Sql {
  const { stored, where } = step!
  const { from, key } = rowsOf(related)
  const [owner, cell] = [named('owner', depth), named('cell', depth)]
  const rows = sql`(SELECT DISTINCT ${key} AS ${owner}, ${stored.relation?.rowKey ?? countedValue(stored)} AS ${cell} FROM ${from} WHERE ${where}) AS ${named('rows', depth)}`
  const { joined, option } =
    rest.length === 0
      ? optionsIn(stored, cell)
      : {
          joined: sql` JOIN (${linkedOptions(stored, rest, depth + 1)}) AS ${named('pairs', depth)} ON ${cell} = ${named('link', depth + 1)}`,
          option: named('option', depth + 1),
        }
  return sql`SELECT DISTINCT ${owner} AS ${named('link', depth)}, ${option} AS ${named('option', depth)} FROM ${rows}${joined}`
}

/** A SELECT of `filterbar_place`, `filterbar_cell` and `filterbar_count`: the outermost rows that lead to each option. */
export function innerCounts([first, ...rest]: Step[], place: number, { from }: FacetPlan): Sql {
  const { stored, where } = first!
  const owners = sql`SELECT ${stored.relation!.rowKey} AS filterbar_owner, count(*) AS filterbar_owners FROM ${from} WHERE ${where} GROUP BY 1`
  return sql`SELECT ${integer(place)} AS filterbar_place, ${named('option', 1)} AS filterbar_cell, sum(filterbar_owners) AS filterbar_count FROM (${owners}) AS filterbar_outer JOIN (${linkedOptions(stored, rest, 1)}) AS filterbar_pairs ON filterbar_owner = ${named('link', 1)} GROUP BY ${named('option', 1)}`
}

/** A SELECT of `filterbar_min` and `filterbar_max`, over the cells that the visible rows lead to. */
export function innerBounds(steps: Step[], plan: FacetPlan): Sql {
  const { dialect } = plan
  let { from } = plan
  let where = steps[0]!.where
  for (const { stored } of steps) {
    if (!stored.relation) continue
    const next = isRelated(stored.column)
      ? rowsOf(stored)
      : { from: stored.relation.table, key: stored.relation.key }
    where = isReachedFrom({ ...stored.relation, key: next.key }, from, where)
    from = next.from
  }
  const { stored } = steps.at(-1)!
  const number = dialect.asNumber(stored)
  const orNull = raw(dialect.runsOnShards ? 'OrNull' : '')
  return sql`SELECT min${orNull}(${number}) AS filterbar_min, max${orNull}(${number}) AS filterbar_max FROM ${from} WHERE ${and(where, complement(isEmpty(stored)))}`
}
