import { array } from '../../clickhouse/constants.js'
import { milliseconds } from '../../clickhouse/dates.js'
import { sql } from '../../fragment.js'
import { holdsTimestamps } from '../../stored-field.js'
import type { TableDialect } from './table-dialect.js'

/** The server's own reading of a float's text may be off by one in the last place. */
function bitsOf(double: number): string {
  return `${new BigUint64Array(Float64Array.of(double).buffer)[0]}`
}

export const clickhouse: TableDialect = {
  binOf: (number, edges) =>
    sql`arrayCount(filterbar_edge -> filterbar_edge <= ${number}, ${array(edges, 'Float64')})`,
  lowerCase: (text) => sql`lowerUTF8(toString(${text}))`,

  unrounded: (value) => ({
    value,
    digits: sql`if(match(toTypeName(${value}), 'Int(64|128|256)|Decimal'), toString(${value}), NULL)`,
  }),
  // Its JSON has the time in the column's or the server's zone, and does not say which.
  moment: (operand) => ({
    sql: milliseconds(operand),
    read: (cell) => new Date(Number(cell)).toISOString(),
  }),

  comparable(value, source) {
    // NaN is neither before nor after any number.
    if (!source.column) return sql`if(${value} = ${value}, ${value}, NULL)`
    // In a zone with summer time, two instants can print the same.
    return holdsTimestamps(source) ? sql`toTimeZone(${value}, 'UTC')` : value
  },
  writeExact: (value) => ({ kind: sql`toTypeName(${value})`, text: sql`toString(${value})` }),
  readExact([kind, text]) {
    // Any other text takes the type of what it is compared with.
    if (!kind.includes('Float')) return sql`${text}`
    const double = Number(text.replace('inf', 'Infinity'))
    const exact = kind.includes('Float32') ? Math.fround(double) : double
    return sql`reinterpretAsFloat64(toUInt64(${bitsOf(exact)}))`
  },
}
