import type { DatePart } from '../../model/plan.js'
import { plainDigits } from '../../values/number.js'
import { unsupported } from '../prepare.js'
import { BLANKS, typedForms, WHITESPACE } from '../stored-values.js'
import type { DateOperand, Dialect } from './dialect.js'
import {
  and,
  exists,
  integer,
  literal,
  nearInstants,
  raw,
  type Sql,
  sql,
  within,
  withinDays,
} from './fragment.js'
import { inBackticks, jsonPath } from './names.js'

/** What SQLite cannot do by itself, and is given either as functions or as longer SQL. */
export interface SqliteExtras
  extends Pick<Dialect, 'comparable' | 'matchesText' | 'packsParamsPast'> {
  /** Of a number that is no integer. */
  digits(number: Sql): Sql
  /** Milliseconds, for text that is in a zone unless it has an offset. */
  instant(text: Sql, timeZone: string): Sql
  wallTime(milliseconds: Sql, timeZone: string): Sql
  /** A JSON array of the parts of some text. */
  split(text: Sql, separator: string): Sql
}

/** In runs, since D1 allows a function 32 arguments. */
export function codesOf(chars: string): Sql {
  const runs = chars.match(/.{1,32}/gsu)!.map((run) => [...run].map((char) => char.codePointAt(0)))
  return raw(runs.map((codes) => `char(${codes})`).join(' || '))
}

export const trimmed = (value: Sql): Sql => sql`trim(${value}, ${codesOf(WHITESPACE)})`

export const utcMilliseconds = (text: Sql): Sql =>
  sql`round((julianday(${text}) - 2440587.5) * 86400000)`

const asText = (value: Sql): Sql => sql`CAST(${value} AS TEXT) COLLATE BINARY`

/** One parameter for a list of any length. The alias keeps `value` from hiding a column of that name. */
export const listed = (json: string): Sql =>
  sql`SELECT value AS filterbar_value FROM json_each(${json})`

/** Whether any pattern passes a test, with one parameter for them all. */
export function anyPattern(patterns: string[], test: (pattern: Sql) => Sql): Sql {
  if (patterns.length === 1) return test(sql`${patterns[0]!}`)
  return exists(sql`(${listed(JSON.stringify(patterns))}) WHERE ${test(raw('filterbar_value'))}`)
}

/** SQLite's LIKE ignores ASCII case, so it cannot serve an exact-case column. GLOB does not. */
export function globPattern(like: string, maxBytes: number): string {
  const glob = like.replace(/\\(.)|./gsu, (token, escaped) =>
    token === '%' ? '*' : token === '_' ? '?' : (escaped ?? token).replace(/[*?[]/, '[$&]'),
  )
  if (new TextEncoder().encode(glob).length > maxBytes) throw unsupported('SQLite')
  return glob
}

function milliseconds({ sql: value, storage, cells }: DateOperand, extras: SqliteExtras): Sql {
  if (storage === 'epoch-ms') return value
  if (storage === 'epoch-s') return sql`${value} * 1000`
  return storage !== 'timestamptz' && cells?.timeZone
    ? extras.instant(value, cells.timeZone)
    : utcMilliseconds(value)
}

/** The arguments by which SQLite's functions take milliseconds. */
const asTime = (wall: Sql): Sql => sql`${wall} / 1000.0, 'unixepoch'`
const dayAt = (time: Sql): Sql => utcMilliseconds(sql`date(${time})`)

/** Whether text starts with a time that a clock can show. */
function isClock(text: Sql): Sql {
  return sql`(${text} GLOB '[0-2][0-9]:[0-5][0-9]*' AND ${text} < '24' AND ${text} NOT GLOB '*:[0-9][0-9]:[6-9]*')`
}

/** SQLite's own functions take February 30 for a day in March, and 24:00 for the next midnight. */
function isDate(text: Sql): Sql {
  const day = sql`substr(${text}, 1, 10)`
  return sql`(date(julianday(${day})) = ${day} AND (length(${text}) = 10 OR ${isClock(sql`substr(${text}, 12)`)}))`
}

const PARTS: Record<DatePart, (format: (pattern: string) => Sql) => Sql> = {
  weekday: (format) => format('%w'),
  monthDay: (format) => format('%m%d'),
  minuteOfDay: (format) => sql`(${format('%H')} * 60 + ${format('%M')})`,
}

export const sqliteWith = (extras: SqliteExtras): Dialect => ({
  name: 'SQLite',
  // A misspelt name in double quotes would be taken for a string, with no error.
  quote: inBackticks,
  numbersParams: false,
  maxParams: 32_766,
  packsParamsPast: extras.packsParamsPast,
  literal,
  jsonAt: (json, path) => sql`json_extract(${json}, ${literal(jsonPath(path))})`,
  ifShaped(value, shape) {
    const isShaped = {
      number: sql`typeof(${value}) IN ('integer', 'real')`,
      boolean: sql`${value} IN (0, 1)`,
      date: isDate(value),
      time: isClock(value),
    }
    return sql`(CASE WHEN ${isShaped[shape]} THEN ${value} END)`
  },
  isBlank: (value) => sql`coalesce(trim(${value}, ${codesOf(BLANKS)}), '') = ''`,
  trimmed,
  asText,
  asHex: (value) => sql`hex(${value})`,
  asDouble: (number) => sql`CAST(${number} AS REAL)`,

  comparable: extras.comparable,
  matchesText: (text, mode, patterns) =>
    mode === 'equals'
      ? sql`${text} IN (${listed(JSON.stringify(patterns))})`
      : extras.matchesText(text, mode, patterns),

  hasText: (text, mode, other) =>
    mode === 'endsWith'
      ? sql`substr(${text}, -length(${other})) = ${asText(other)}`
      : sql`instr(${text}, ${other}) ${raw(mode === 'contains' ? '> 0' : '= 1')}`,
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
    typeof value === 'bigint' ? sql`CAST(${String(value)} AS NUMERIC)` : sql`${Number(value)}`,
  exact: (number) => number,
  exactNumber: (value) => sql`CAST(${plainDigits(value)} AS NUMERIC)`,
  average: (number) => sql`avg(${number})`,
  withoutNoise(result, magnitude) {
    const exponent = sql`CAST(substr(printf('%.14e', ${magnitude}), 18) AS INTEGER)`
    return sql`(CASE WHEN typeof(${result}) = 'real' AND ${magnitude} >= 1e-8 THEN round(${result}, 14 - ${exponent}) ELSE ${result} END)`
  },
  // A driver would round an integer past 2^53 on its way to the function.
  digits: (number) =>
    sql`CASE typeof(${number}) WHEN 'integer' THEN CAST(${number} AS TEXT) ELSE ${extras.digits(number)} END`,
  isAmongNumbers: (number, values) => sql`${number} IN (${listed(`[${values.join()}]`)})`,

  isDuring(operand, interval) {
    const { sql: value, storage } = operand
    if (storage === 'date') return withinDays(value, interval)
    // Text can have any offset and precision. An index narrows it to days; parsing settles the rest.
    return and(
      nearInstants(value, interval),
      within(milliseconds(operand, extras), interval, (moment) => sql`${moment}`),
    )
  },

  milliseconds: (operand) =>
    operand.storage === 'date' ? utcMilliseconds(operand.sql) : milliseconds(operand, extras),

  datePart(operand, part, timeZone) {
    const wall =
      operand.storage === 'date'
        ? operand.sql
        : sql`${extras.wallTime(milliseconds(operand, extras), timeZone)} / 1000.0, 'unixepoch'`
    return PARTS[part]((pattern) => sql`CAST(strftime(${literal(pattern)}, ${wall}) AS INTEGER)`)
  },

  calendar: {
    wallTime(operand, timeZone = 'UTC') {
      if (operand.storage === 'date') return dayAt(operand.sql)
      const instant = sql`(${milliseconds(operand, extras)})`
      return timeZone === 'UTC' ? instant : extras.wallTime(instant, timeZone)
    },
    startOfDay: (wall) => dayAt(asTime(wall)),
    addMonths(wall, months) {
      const dayIn = (steps: string): Sql => dayAt(sql`${asTime(wall)}, ${raw(steps)}`)
      // January 31 and a month would run on into March.
      const lastDay = dayIn(`'start of month', '${months + 1} months', '-1 day'`)
      return sql`(min(${dayIn(`'${months} months'`)}, ${lastDay}) + ${wall} - ${dayAt(asTime(wall))})`
    },
    addSeconds: (moment, seconds) => sql`(${moment} + ${integer(seconds * 1000)})`,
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
        ? extras.split(list, cells!.separator!)
        : sql`CASE WHEN NOT json_valid(${list}) THEN NULL WHEN json_type(${list}) = 'array' THEN ${list} END`
    return {
      from: sql`json_each(${json}) AS filterbar_member`,
      member: raw('CAST(filterbar_member.value AS TEXT)'),
    }
  },
})
