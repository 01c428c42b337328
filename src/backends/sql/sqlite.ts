import type { DatePart } from '../../model/plan.js'
import { DAY, isoDay } from '../../values/wall-clock.js'
import { likePattern } from '../like-pattern.js'
import { unsupported } from '../prepare.js'
import { BLANKS, instantsOf, typedForms, WHITESPACE } from '../stored-values.js'
import type { DateOperand, Dialect } from './dialect.js'
import { and, literal, raw, type Sql, sql, within } from './fragment.js'

const codesOf = (chars: string): Sql =>
  raw(`char(${[...chars].map((char) => char.charCodeAt(0)).join()})`)
const asText = (value: Sql): Sql => sql`CAST(${value} AS TEXT) COLLATE BINARY`
const MAX_PATTERN_BYTES = 50_000

/** One parameter for a list of any length. The alias keeps `value` from hiding a column of that name. */
const listed = (json: string): Sql => sql`SELECT value AS filterbar_value FROM json_each(${json})`

/** SQLite's LIKE ignores ASCII case, so it cannot serve an exact-case column. GLOB does not. */
function globPattern(like: string): string {
  const glob = like.replace(/\\(.)|./gsu, (token, escaped) =>
    token === '%' ? '*' : token === '_' ? '?' : (escaped ?? token).replace(/[*?[]/, '[$&]'),
  )
  if (new TextEncoder().encode(glob).length > MAX_PATTERN_BYTES) throw unsupported('SQLite')
  return glob
}

function milliseconds({ sql: value, storage, cells }: DateOperand): Sql {
  if (storage === 'epoch-ms') return value
  if (storage === 'epoch-s') return sql`${value} * 1000`
  return storage !== 'timestamptz' && cells?.timeZone
    ? sql`filterbar_instant(${value}, ${cells.timeZone})`
    : sql`round((julianday(${value}) - 2440587.5) * 86400000)`
}

const PARTS: Record<DatePart, (format: (pattern: string) => Sql) => Sql> = {
  weekday: (format) => format('%w'),
  monthDay: (format) => format('%m%d'),
  minuteOfDay: (format) => sql`(${format('%H')} * 60 + ${format('%M')})`,
}

export const sqlite: Dialect = {
  name: 'SQLite',
  // A misspelt name in double quotes would be taken for a string, with no error.
  quote: (identifier) => `\`${identifier.replaceAll('`', '``')}\``,
  numbersParams: false,
  literal,
  jsonAt(json, path) {
    const steps = path.map((key) =>
      typeof key === 'number' ? `[${key}]` : `.${JSON.stringify(key)}`,
    )
    return sql`json_extract(${json}, ${literal(`$${steps.join('')}`)})`
  },
  ifShaped(value, shape) {
    const isShaped = {
      number: sql`typeof(${value}) IN ('integer', 'real')`,
      boolean: sql`${value} IN (0, 1)`,
      moment: sql`${value} GLOB '*[0-9]*'`,
    }
    return sql`(CASE WHEN ${isShaped[shape]} THEN ${value} END)`
  },
  isBlank: (value) => sql`coalesce(trim(${value}, ${codesOf(BLANKS)}), '') = ''`,
  trimmed: (value) => sql`trim(${value}, ${codesOf(WHITESPACE)})`,
  asText,
  asDouble: (number) => sql`CAST(${number} AS REAL)`,

  comparable: (text, { isExact }) =>
    sql`${raw(isExact ? 'filterbar_exact' : 'filterbar_fold_2')}(${text})`,

  matchesText(text, mode, patterns) {
    if (mode === 'equals') return sql`${text} IN (${listed(JSON.stringify(patterns))})`
    const globs = patterns.map((pattern) => globPattern(likePattern(mode, pattern)))
    if (globs.length === 1) return sql`${text} GLOB ${globs[0]!}`
    return sql`EXISTS (SELECT 1 FROM (${listed(JSON.stringify(globs))}) WHERE ${text} GLOB filterbar_value)`
  },

  // The first test can use an index, but lets "01" equal 1. The second is exact.
  isOption: ({ sql: value }, values) =>
    and(
      sql`${value} IN (${listed(JSON.stringify([...values, ...typedForms(values)]))})`,
      sql`${asText(value)} IN (${listed(JSON.stringify(values))})`,
    ),

  isBoolean: (value, wanted) => sql`${value} = ${Number(wanted)}`,

  asNumber: ({ sql: value }) => value,
  // Any column can hold text, which sorts after every number.
  hasNumber: (number) => sql`typeof(${number}) IN ('integer', 'real')`,
  number: (value) =>
    typeof value === 'bigint' ? sql`CAST(${String(value)} AS NUMERIC)` : sql`${value}`,
  // A driver would round an integer past 2^53 on its way to the function.
  digits: (number) =>
    sql`CASE typeof(${number}) WHEN 'integer' THEN CAST(${number} AS TEXT) ELSE filterbar_digits(${number}) END`,
  isAmongNumbers: (number, values) => sql`${number} IN (${listed(`[${values.join()}]`)})`,

  isDuring(operand, interval) {
    const { sql: value, storage } = operand
    const day = (wall: number): Sql => sql`${isoDay(wall)}`
    if (storage === 'date') return within(value, interval, day)
    // Text can have any offset and precision. An index narrows it to days; parsing settles the rest.
    const { start = -Infinity, end = Infinity } = interval
    const around = instantsOf({ min: start - DAY, max: end + 2 * DAY })!
    return and(
      within(value, around, day),
      within(milliseconds(operand), interval, (moment) => sql`${moment}`),
    )
  },

  datePart(operand, part, timeZone) {
    const wall =
      operand.storage === 'date'
        ? operand.sql
        : sql`filterbar_wall_time(${milliseconds(operand)}, ${timeZone}) / 1000.0, 'unixepoch'`
    return PARTS[part]((pattern) => sql`CAST(strftime(${literal(pattern)}, ${wall}) AS INTEGER)`)
  },

  compareTime: (value, operator, time) => sql`${value} ${raw(operator)} ${time}`,

  groupKey: ({ sql: value }) => asText(value),
  numbers: (values) => ({
    from: raw(`json_each('[${values}]') AS filterbar_numbers`),
    number: raw('filterbar_numbers.value'),
  }),
  membersHideNames: true,
  members({ sql: list, storage, cells }) {
    const json =
      storage === 'text'
        ? sql`filterbar_split(${list}, ${cells!.separator!})`
        : sql`CASE WHEN NOT json_valid(${list}) THEN NULL WHEN json_type(${list}) = 'array' THEN ${list} END`
    return {
      from: sql`json_each(${json}) AS filterbar_member`,
      member: raw('CAST(filterbar_member.value AS TEXT)'),
    }
  },
}
