import type { SqlFragment } from '../../model/custom.js'
import { DAY, isoDay } from '../../values/wall-clock.js'
import { type Interval, instantsOf } from '../stored-values.js'

export type Sql = SqlFragment
type Param = Sql['params'][number]

/** Text that is SQL already. Nothing that came from a filter may pass through here. */
export const raw = (text: string): Sql => ({ strings: [text], params: [] })

export const literal = (text: string): Sql => raw(`'${text.replaceAll("'", "''")}'`)

/** Splices in fragments, and binds all else. */
export function sql(pieces: readonly string[], ...values: (Sql | Param)[]): Sql {
  const strings = [pieces[0]!]
  const params: Param[] = []
  values.forEach((value, index) => {
    const fragment = typeof value === 'object' ? value : { strings: ['', ''], params: [value] }
    strings[strings.length - 1] += fragment.strings[0]!
    fragment.params.forEach((param, i) => {
      params.push(param)
      strings.push(fragment.strings[i + 1]!)
    })
    strings[strings.length - 1] += pieces[index + 1]!
  })
  return { strings, params }
}

export function join(fragments: Sql[], separator: string): Sql {
  return sql(
    ['', ...fragments.map((_, index) => (index < fragments.length - 1 ? separator : ''))],
    ...fragments,
  )
}

export const TRUE = raw('TRUE')
export const FALSE = raw('FALSE')
export const NULL = raw('NULL')

// SQLite nests each AND in the next, and refuses a depth of 1,000.
const MAX_RUN = 50

function joined(conditions: Sql[], keyword: string, neutral: Sql): Sql {
  const rest = conditions.filter((condition) => condition !== neutral)
  if (rest.length <= 1) return rest[0] ?? neutral
  if (rest.length <= MAX_RUN) return sql`(${join(rest, ` ${keyword} `)})`
  const half = rest.length >> 1
  return joined(
    [rest.slice(0, half), rest.slice(half)].map((part) => joined(part, keyword, neutral)),
    keyword,
    neutral,
  )
}

export const and = (...conditions: Sql[]): Sql => joined(conditions, 'AND', TRUE)
export const or = (...conditions: Sql[]): Sql => joined(conditions, 'OR', FALSE)

const neverNull = new WeakSet<Sql>()

function definite(condition: Sql): Sql {
  neverNull.add(condition)
  return condition
}

export const exists = (rows: Sql): Sql => definite(sql`EXISTS (SELECT 1 FROM ${rows})`)

/**
 * `NOT NULL` is NULL, which would drop the rows with an empty cell. This is the exact complement.
 * A plain `NOT EXISTS` can be planned as a join.
 */
export function complement(condition: Sql): Sql {
  return neverNull.has(condition)
    ? definite(sql`(NOT ${condition})`)
    : sql`((${condition}) IS NOT TRUE)`
}

export function within(value: Sql, { start, end }: Interval, bind: (moment: number) => Sql): Sql {
  return and(
    start === undefined ? TRUE : sql`${value} >= ${bind(start)}`,
    end === undefined ? TRUE : sql`${value} < ${bind(end)}`,
  )
}

export function withinDays(value: Sql, days: Interval): Sql {
  return within(value, days, (day) => sql`${isoDay(day)}`)
}

/** A loose test that an index can serve: the value shows a day near the instants, in whatever zone. */
export function nearInstants(value: Sql, { start = -Infinity, end = Infinity }: Interval): Sql {
  return withinDays(value, instantsOf({ min: start - DAY, max: end + 2 * DAY })!)
}

/** A number of our own, which needs no parameter. */
export const integer = (value: number): Sql => raw(`${value}`)

// D1 refuses a compound SELECT of more terms.
const MAX_TERMS = 5

export function unionAll(queries: Sql[]): Sql {
  if (queries.length <= MAX_TERMS) return join(queries, '\nUNION ALL\n')
  const last = unionAll(queries.slice(MAX_TERMS - 1))
  return unionAll([
    ...queries.slice(0, MAX_TERMS - 1),
    sql`SELECT * FROM (${last}) AS filterbar_rest`,
  ])
}

/** The result at the place that `place` holds. */
export function choose(place: Sql, results: [place: number, result: Sql][]): Sql {
  const cases = results.map(([at, result]) => sql`WHEN ${integer(at)} THEN ${result}`)
  return sql`CASE ${place} ${join(cases, ' ')} END`
}
