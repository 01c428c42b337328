import type { BackEndOptions } from '../prepare.js'

/** A name, a qualified name such as `['issues', 'status']`, or an expression that you trust. */
export type SqlName = string | readonly string[] | { sql: string }

export const DATE_STORAGES = [
  'date',
  'timestamptz',
  'timestamp',
  'iso',
  'epoch-ms',
  'epoch-s',
] as const
export type DateStorage = (typeof DATE_STORAGES)[number]

/** An option column needs no storage. On PostgreSQL, naming it lets a plain index be used. */
export type OptionStorage = 'text' | 'integer' | 'uuid' | { enum: string | readonly string[] }

/** Where and how a column is stored. */
export interface SqlField {
  /** Default: the column's id. With a `join`, it is the key that the join table points to. */
  name?: SqlName
  /** The keys that lead to the value, where `name` is a JSON column. */
  path?: readonly (string | number)[]
  /** Date columns must state it, and so must list columns that have no `join`, unless their `cells` say. */
  storage?: DateStorage | OptionStorage | 'array' | 'json'
  /** A list kept in another table, in which `key` points to the row and `value` is one member. */
  join?: { table: SqlName; key: string; value: string; label?: string }
  /** Where a searchable option's label is, if it is neither declared nor the value itself. */
  label?: SqlName
  /** A column that holds `foldText(text)`, to be searched instead. */
  folded?: SqlName
  /** For cells kept in several columns: `low` and `high` of a range, `lat` and `lng` of a point. */
  parts?: Record<string, SqlName>
}

/** The settings of `toSQL`. */
export interface SqlOptions extends BackEndOptions<SqlField> {
  dialect: 'postgres' | 'sqlite'
  /** PostgreSQL: the collation to lower-case with, such as `und-x-icu`, where the database's is `C`. */
  collation?: string
}
