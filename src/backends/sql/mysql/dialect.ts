import type { Numeric } from '../../../model/plan.js'
import { plainDigits } from '../../../values/number.js'
import type { Dialect, JsonShape, Operand } from '../dialect.js'
import { or, raw, type Sql, sql } from '../fragment.js'
import { inBackticks, jsonPath } from '../names.js'
import { ISO_DATE_TEXT, TIME_TEXT } from '../text-shapes.js'
import { calendar, datePart, isDuring, milliseconds } from './dates.js'
import {
  asText,
  comparable,
  isAmong,
  isBlank,
  isSpelt,
  literal,
  matchesText,
  trimmed,
} from './text.js'

// A code point that is never a character, so that no cell holds it.
const MARK = '\uffff'

const asDouble = (number: Sql): Sql => sql`CAST(${number} AS DOUBLE)`

const MAX_DIGITS = 65
const MAX_PLACES = 30

/** The type that holds it exactly, if any does. Few types make few statements to prepare. */
function decimalType(value: Numeric): string | undefined {
  const [whole = '', fraction = ''] = plainDigits(value).replace('-', '').split('.')
  const places = Math.min(MAX_PLACES, MAX_DIGITS - whole.length)
  if (!Number.isFinite(Number(value)) || fraction.length > places) return undefined
  return `DECIMAL(${MAX_DIGITS}, ${fraction ? places : 0})`
}

/** A driver binds a number as a double, and beside a double a decimal cell is rounded too. */
function number(value: Numeric): Sql {
  const type = decimalType(value)
  return type ? sql`CAST(${plainDigits(value)} AS ${raw(type)})` : sql`${Number(value)}`
}

const ifMatches = (value: Sql, pattern: string): Sql =>
  sql`(CASE WHEN LOWER(${asText(value)}) REGEXP ${literal(pattern)} THEN ${value} END)`

const JSON_SHAPES: Record<JsonShape, (value: Sql) => Sql> = {
  number: (value) =>
    sql`(CASE WHEN ${value} REGEXP ${literal('^ *[-+]?([0-9]+([.][0-9]*)?|[.][0-9]+)([eE][-+]?[0-9]+)? *$')} THEN ${asDouble(value)} END)`,
  boolean: (value) =>
    sql`(CASE WHEN ${value} IN ('true', '1') THEN 1 WHEN ${value} IN ('false', '0') THEN 0 END)`,
  date: (value) => ifMatches(value, ISO_DATE_TEXT),
  time: (value) => ifMatches(value, TIME_TEXT),
}

function asJSONArray({ sql: list, storage, cells }: Operand): Sql {
  const text = asText(list)
  if (storage !== 'text')
    return sql`CASE WHEN JSON_VALID(${text}) AND LTRIM(${text}) LIKE '[%' THEN ${text} END`
  const marked = sql`JSON_QUOTE(REPLACE(${text}, ${cells!.separator!}, ${literal(MARK)}))`
  return sql`CONCAT('[', REPLACE(${asText(marked)}, ${literal(MARK)}, '","'), ']')`
}

/** For MySQL 8.0.17 and MariaDB 10.6, and later. */
export const mysql: Dialect = {
  name: 'MySQL',
  quote: inBackticks,
  numbersParams: false,
  maxParams: 65_535,
  hasBackslashEscapes: true,
  // MySQL refuses the double that mysql2's `execute` sends, and its `query` would quote text.
  needsLiteralOffset: true,
  literal,
  jsonAt(json, path) {
    const found = sql`JSON_EXTRACT(${json}, ${literal(jsonPath(path))})`
    return asText(sql`JSON_UNQUOTE(NULLIF(${asText(found)}, 'null'))`)
  },
  ifShaped: (value, shape) => JSON_SHAPES[shape](value),
  isNoDate: (value) => sql`DAYOFWEEK(${value}) IS NULL`,
  isBlank,
  trimmed,
  asText,
  asHex: (value) => sql`HEX(CAST(${value} AS BINARY))`,
  asDouble,

  comparable,
  matchesText,
  hasText(text, mode, other) {
    const [whole, part] = [asText(text), asText(other)]
    if (mode === 'contains') return sql`INSTR(${whole}, ${part}) > 0`
    return sql`${raw(mode === 'startsWith' ? 'LEFT' : 'RIGHT')}(${whole}, CHAR_LENGTH(${part})) = ${part}`
  },
  isOption: ({ sql: value }, values) => isSpelt(value, values),
  isBoolean: (value, wanted) => sql`${value} ${raw(wanted ? '<>' : '=')} 0`,

  asNumber: ({ sql: value }) => value,
  hasNumber: (value) => sql`${value} IS NOT NULL`,
  number,
  exact: (value) => sql`CAST(${value} AS DECIMAL(65, 20))`,
  exactNumber: number,
  average: (value) => sql`avg(${value})`,
  digits(value) {
    const text = asText(value)
    return sql`CASE WHEN ${text} REGEXP '[.][0-9]*$' THEN TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM ${text})) ELSE ${text} END`
  },
  // In one list with a double, every value would be compared as a double.
  isAmongNumbers: (value, values) =>
    or(
      isAmong(value, values.filter(decimalType).map(number)),
      isAmong(value, values.filter((member) => !decimalType(member)).map(number)),
    ),

  isDuring,
  milliseconds,
  datePart,
  calendar,
  compareTime: (value, operator, time) =>
    sql`CAST(${value} AS TIME(6)) ${raw(operator)} CAST(${time} AS TIME)`,

  members: (list) => ({
    from: sql`JSON_TABLE(${asJSONArray(list)}, '$[*]' COLUMNS (filterbar_member TEXT CHARACTER SET utf8mb4 PATH '$')) AS filterbar_list`,
    member: raw('filterbar_member'),
  }),
  // MySQL may work out an EXISTS over JSON_TABLE once, and use that for every row.
  hasMember: (rows) => sql`(SELECT count(*) FROM ${rows}) > 0`,
  groupKey: ({ sql: value }) => asText(value),
  numbers: (values) => ({
    from: raw(
      `JSON_TABLE('[${values}]', '$[*]' COLUMNS (filterbar_at INT PATH '$')) AS filterbar_numbers`,
    ),
    number: raw('filterbar_at'),
  }),
}
