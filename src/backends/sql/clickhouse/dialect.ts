import { plainDigits } from '../../../values/number.js'
import { fitsType } from '../../stored-values.js'
import type { Dialect, JsonShape, Operand } from '../dialect.js'
import { and, integer, join, raw, type Sql, sql } from '../fragment.js'
import { ISO_DATE_TEXT, TIME_TEXT } from '../text-shapes.js'
import { array, isAmong, literal, quote } from './constants.js'
import { calendar, datePart, isDuring, milliseconds } from './dates.js'
import { withNamedParams } from './named-params.js'
import { asDouble, digits, isAmongNumbers, number } from './numbers.js'
import { asText, comparable, isBlank, isSpeltAs, matchesText, trimmed } from './text.js'

const ifMatches = (text: Sql, pattern: string): Sql =>
  sql`if(match(${asText(text)}, ${literal(`(?i)${pattern}`)}), ${text}, NULL)`

const SHAPED: Record<JsonShape, (text: Sql) => Sql> = {
  number: (text) => sql`toFloat64OrNull(trimBoth(${text}))`,
  boolean: (text) => sql`accurateCastOrNull(trimBoth(${text}), 'Bool')`,
  date: (text) => ifMatches(text, ISO_DATE_TEXT),
  time: (text) => ifMatches(text, TIME_TEXT),
}

const exact = (value: Sql): Sql => sql`toDecimal256OrNull(toString(${value}), 20)`

const INTEGER = /^(0|-?[1-9]\d{0,75})$/

/** A value that the type cannot hold, or would spell otherwise, matches nothing. */
function isOption({ sql: value, storage, isFromJSON }: Operand, values: string[]): Sql {
  const isSpeltSo = isSpeltAs(value, values)
  if (isFromJSON) return isSpeltSo
  // The first test prunes, but takes "1" for the enum's member whose number is 1.
  // On a nullable enum it would throw for a member that is lacking.
  if (typeof storage === 'object')
    return and(isAmong(sql`assumeNotNull(${value})`, values, 'String'), isSpeltSo)
  if (storage !== 'integer' && storage !== 'uuid') return isSpeltSo
  const fitting = values.filter((text) =>
    storage === 'uuid' ? fitsType(text, storage) : INTEGER.test(text),
  )
  return isAmong(value, fitting, storage === 'uuid' ? 'UUID' : 'Int256')
}

function membersOf({ sql: list, storage, isFromJSON, cells }: Operand): Sql {
  if (storage === 'text')
    return sql`splitByString(${literal(cells!.separator!)}, ifNull(${asText(list)}, ''))`
  if (storage !== 'json' && !isFromJSON) return list
  return sql`JSONExtract(ifNull(${list}, ''), 'Array(Nullable(String))')`
}

// `hasAny` compares every member with every value, where `IN` looks in a set.
const MAX_COMPARED_VALUES = 32

export const clickhouse: Dialect = {
  name: 'ClickHouse',
  quote,
  numbersParams: true,
  withNamedParams,
  hasBackslashEscapes: true,
  runsOnShards: true,
  groupsRelatedRows: true,
  hasNullsLast: true,
  hasDaysAndTimesAsText: true,
  literal,
  jsonAt(json, path) {
    // Its arrays count from 1.
    const steps = path.map((key) =>
      typeof key === 'number' ? integer(key < 0 ? key : key + 1) : literal(key),
    )
    return sql`JSONExtract(${join([json, ...steps], ', ')}, 'Nullable(String)')`
  },
  ifShaped: (value, shape) => SHAPED[shape](value),
  isBlank,
  trimmed,
  asText,
  asHex: (value) => sql`hex(toString(${value}))`,
  asDouble,

  comparable,
  matchesText,
  hasText: (text, mode, other) =>
    mode === 'contains'
      ? sql`position(${text}, ${other}) > 0`
      : sql`${raw(mode)}(${text}, ${other})`,
  isOption,
  isBoolean: (value, wanted) => sql`${value} = ${wanted}`,

  asNumber: ({ sql: value }) => value,
  // NaN is an empty cell, and the one number that does not equal itself.
  hasNumber: (value) => sql`${value} = ${value}`,
  number,
  exact,
  exactNumber: (value) => exact(sql`${plainDigits(value)}`),
  // Its own average of decimals is a double.
  average: (value) => sql`(sum(${value}) / count(*))`,
  calendar,
  digits,
  isAmongNumbers,

  isDuring,
  milliseconds,
  datePart,
  compareTime: (value, operator, time) => sql`${asText(value)} ${raw(operator)} ${time}`,

  members: (list) => ({ from: membersOf(list), member: raw('filterbar_member') }),
  groupKey: ({ sql: value }) => value,
  numbers: (values) => ({
    from: raw(`(SELECT arrayJoin([${values}]) AS filterbar_number)`),
    number: raw('filterbar_number'),
  }),

  overlaps({ sql: list, storage, isFromJSON }, values, needsAll) {
    const isText = !isFromJSON && (storage === 'text[]' || storage === 'varchar[]')
    if (!isText || values.length > MAX_COMPARED_VALUES) return undefined
    return sql`${raw(needsAll ? 'hasAll' : 'hasAny')}(${list}, ${array(values, 'String')})`
  },
}
