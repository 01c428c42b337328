import type { SqlFragment } from '../../model/custom.js'
import type { Interval } from '../stored-values.js'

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

/** `NOT NULL` is NULL, which would drop the rows with an empty cell. This is the exact complement. */
export const complement = (condition: Sql): Sql => sql`((${condition}) IS NOT TRUE)`

export function within(value: Sql, { start, end }: Interval, bind: (moment: number) => Sql): Sql {
  return and(
    start === undefined ? TRUE : sql`${value} >= ${bind(start)}`,
    end === undefined ? TRUE : sql`${value} < ${bind(end)}`,
  )
}
