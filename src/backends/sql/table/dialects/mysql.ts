import { integer, join, type Sql, sql } from '../../fragment.js'
import { milliseconds } from '../../mysql/dates.js'
import type { TableDialect } from './table-dialect.js'

// By default ORDER BY looks at only the first 1,024 bytes.
const SORTED_LETTERS = 250
const FITS_DECIMAL = /^-?\d{1,35}(\.\d{1,30})?$/
const DOUBLE = /^-?\d+(\.\d+)?(e[-+]?\d+)?$/

/** Numbers and times. SQL has no test of a type here, but these are the ones that yield to any collation. */
const isScalar = (value: Sql): Sql => sql`COERCIBILITY(${value}) >= 5`

const isBytes = (value: Sql): Sql => sql`CHARSET(${value}) = 'binary'`

const asChars = (value: Sql): Sql => sql`CAST(${value} AS CHAR CHARACTER SET utf8mb4)`

/** A FLOAT prints 6 digits and a DOUBLE may print 16, but each is compared with all 17. JSON has those. */
function numberText(value: Sql): Sql {
  const [text, double] = [asChars(value), sql`(${value} + 0e0)`]
  const isRounded = sql`${text} NOT REGEXP '[0-9][-:]' AND ${text} + 0e0 <> ${double}`
  const inJSON = asChars(sql`JSON_EXTRACT(JSON_ARRAY(${double}), '$[0]')`)
  return sql`CASE WHEN ${isRounded} THEN ${inJSON} ELSE ${text} END`
}

export const mysql: TableDialect = {
  binOf(number, edges) {
    const bound = edges.map((edge) => sql`${edge}`)
    return sql`INTERVAL(${number}, ${join(bound, ', ')})`
  },
  // Its own average has only four more decimals than the cells.
  average: (number) => sql`CAST(SUM(${number}) AS DOUBLE) / COUNT(${number})`,
  lowerCase: (text) => sql`LOWER(${text})`,

  unrounded: (value) => ({
    value,
    digits: sql`CASE WHEN ${isScalar(value)} THEN ${asChars(value)} END`,
  }),
  moment: (operand) => ({ sql: milliseconds(operand), read: (cell) => new Date(Number(cell)) }),

  comparable(value, source) {
    // An ENUM is sorted by its numbers but compared as text. Through a function it is only text.
    if (!source.column) return sql`COALESCE(${value})`
    // A TIMESTAMP prints the same in both passes of an hour that the clocks repeat.
    if (source.storage === 'timestamptz' && !source.isFromJSON) return sql`UNIX_TIMESTAMP(${value})`
    if (source.column.type === 'boolean') return sql`(${value} + 0)`
    return source.column.type === 'text' ? sql`LEFT(${value}, ${integer(SORTED_LETTERS)})` : value
  },
  writeExact(value, source) {
    // MariaDB refuses arithmetic on its UUID type, which a key or an option may have.
    const mayBeFloat = source && (!source.column || source.column.type === 'number')
    const scalar = mayBeFloat ? numberText(value) : asChars(value)
    return {
      kind: sql`CASE WHEN ${isScalar(value)} THEN 'scalar' WHEN ${isBytes(value)} THEN 'bytes' ELSE 'text' END`,
      text: sql`CASE WHEN ${isScalar(value)} THEN ${scalar} WHEN ${isBytes(value)} THEN ${asChars(sql`HEX(${value})`)} ELSE ${asChars(value)} END`,
    }
  },
  readExact([kind, text]) {
    if (kind === 'bytes') return sql`UNHEX(${text})`
    if (kind !== 'scalar' || !DOUBLE.test(text)) return sql`${text}`
    // Beside text, a BIGINT would be compared as a double.
    return FITS_DECIMAL.test(text)
      ? sql`CAST(${text} AS DECIMAL(65, 30))`
      : sql`CAST(${text} AS DOUBLE)`
  },
}
