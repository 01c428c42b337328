/**
 * The column's type is not known here, and no one type of constant suits all. A `Decimal` overflows
 * beside an integer and is rounded beside a float, and an integer key does not prune beside a
 * `Decimal`. So the SQL asks for the type, which the server settles before it plans.
 */
import type { Numeric } from '../../../model/plan.js'
import { plainDigits, toNumeric } from '../../../values/number.js'
import { and, or, type Sql, sql } from '../fragment.js'
import { isAmong, literal } from './constants.js'
import { isSpeltAs } from './text.js'

// Half of the widest decimal, which leaves the other half for the column's own scale.
const MAX_DIGITS = 38

const isDecimal = (number: Sql): Sql => sql`toTypeName(${number}) LIKE '%Decimal%'`

/** Through text, a decimal becomes the nearest double. A cast may miss it. */
export const asDouble = (number: Sql): Sql =>
  sql`if(${isDecimal(number)}, toFloat64(toString(${number})), toFloat64(${number}))`

export function number(value: Numeric, beside?: Sql): Sql {
  const text = plainDigits(value)
  const [whole, fraction = ''] = text.replace('-', '').split('.')
  if (!beside || whole!.length > MAX_DIGITS || fraction.length > MAX_DIGITS)
    return sql`toFloat64(${String(value)})`
  const decimal = literal(`Decimal256(${fraction.length})`)
  const other = literal(typeof value === 'bigint' ? 'Int128' : 'Float64')
  return sql`CAST(${text}, if(${isDecimal(beside)}, ${decimal}, ${other}))`
}

export function digits(value: Sql): Sql {
  const text = sql`toString(${value})`
  const sign = sql`if(${value} < 0, '-', '')`
  const figures = sql`replaceRegexpAll(${text}, 'e.*|[-.]', '')`
  const power = sql`toUInt16OrZero(extract(${text}, 'e-?([0-9]+)'))`
  const small = sql`concat(${sign}, rightPad('0.', ${power} + 1, '0'), ${figures})`
  const large = sql`concat(${sign}, rightPad(${figures}, ${power} + 1, '0'))`
  return sql`multiIf(${text} LIKE '%e-%', ${small}, ${text} LIKE '%e%', ${large}, ${text} LIKE '%n%', NULL, ${text} = '-0', '0', ${text})`
}

/** A set of the column's own type would throw on a value that a decimal cannot hold. */
export function isAmongNumbers(value: Sql, values: Numeric[]): Sql {
  const [only] = values
  // Half as long as the sets below, so that a thousand conditions fit the server's limit.
  if (values.length === 1 && typeof only === 'number') return sql`${value} = ${number(only, value)}`
  const small = values.filter((each) => typeof each !== 'bigint')
  const large = values.filter((each) => typeof each === 'bigint')
  const isNear = (some: Numeric[]): Sql => isAmong(asDouble(value), some.map(String), 'Float64')
  // Decimals that differ in their last digits share a double.
  const isSmall = and(
    isNear(small),
    or(
      sql`NOT ${isDecimal(value)}`,
      isAmong(sql`concat(${value}, '')`, small.map(plainDigits), 'String'),
    ),
  )
  if (large.length === 0) return isSmall
  // Past 2^53 many integers share a double, so their digits settle it. A float has too few.
  const exactDoubles = large.filter((each) => each === toNumeric(Number(each)))
  const isExact = sql`if(toTypeName(${value}) LIKE '%Float%', ${isNear(exactDoubles)}, ${isSpeltAs(value, large.map(String))})`
  const isLarge = and(isNear(large), isExact)
  return small.length > 0 ? or(isSmall, isLarge) : isLarge
}
