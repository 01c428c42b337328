import { raw, sql } from '../../fragment.js'
import { instant, quote } from '../../postgres.js'
import type { TableDialect } from './table-dialect.js'

/** Some drivers convert a parameter of these types on its way, and drop microseconds or digits. */
const CAST_FROM_TEXT = [
  'smallint',
  'integer',
  'bigint',
  'numeric',
  'real',
  'double precision',
  'boolean',
  'bytea',
  'uuid',
  'date',
  'time without time zone',
  'timestamp without time zone',
  'timestamp with time zone',
  'interval',
  'jsonb',
]

export const postgres: TableDialect = {
  // As a subquery, the list is parsed once.
  binOf: (number, edges) =>
    sql`width_bucket(${number}::float8, (SELECT ${`{${edges}}`}::text::float8[]))`,
  lowerCase: (text, { collation }) =>
    sql`lower(${text}::text${raw(collation ? ` COLLATE ${quote(collation)}` : '')})`,

  moment: (operand) =>
    operand.storage === 'timestamp' ? { sql: instant(operand), read: (cell) => cell } : undefined,

  writeExact: (value) => ({ kind: sql`pg_typeof(${value})::text`, text: sql`(${value})::text` }),
  // Any other parameter takes the type of what it is compared with, such as an enum.
  readExact: ([kind, text]) =>
    CAST_FROM_TEXT.includes(kind) ? sql`${text}::text::${raw(kind)}` : sql`${text}`,
  seeksPairs: true,
}
