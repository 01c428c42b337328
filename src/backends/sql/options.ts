import type { SqlDialect } from '../../model/custom.js'
import type { BackEndOptions } from '../prepare.js'
import type { SqlCondition } from './app-condition.js'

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
export type OptionStorage =
  'text' | 'integer' | 'uuid' | 'citext' | { enum: string | readonly string[] }

/** `array` is any array. On PostgreSQL, naming the type of one that is not `text[]` lets its index be used. */
export const ARRAY_STORAGES = [
  'array',
  'text[]',
  'varchar[]',
  'smallint[]',
  'integer[]',
  'bigint[]',
  'uuid[]',
] as const
export type ArrayStorage = (typeof ARRAY_STORAGES)[number]

/** Cells kept in another table, whose `key` equals the field's `name`. A row may have any number of them. */
export interface SqlJoin {
  table: SqlName
  key: string
  /** The cell, or one member of a list. A related column, or a field with `parts`, needs none. */
  value?: SqlName
  label?: SqlName
  /** Your own conditions on `table`, such as `orders.deleted_at IS NULL`. No filter, count or list sees any other row. */
  where?: SqlCondition | readonly SqlCondition[]
  /** A table of links between the two: its `key` equals the field's `name`, and its `value` the join's `key`. */
  through?: { table: SqlName; key: string; value: string; where?: SqlCondition }
}

/** Where and how a column is stored. */
export interface SqlField {
  /** Default: the column's id. With a `join`, it is the row's side of the link. */
  name?: SqlName
  /** The keys that lead to the value, where `name` is a JSON column. */
  path?: readonly (string | number)[]
  /** Date columns must state it, and so must list columns that have no `join`, unless their `cells` say. So must PostgreSQL's `money`. */
  storage?: DateStorage | OptionStorage | ArrayStorage | 'json' | 'money'
  /** With it, `label`, `folded` and `parts` are columns of the joined table. */
  join?: SqlJoin
  /** Where a searchable option's label is, if it is neither declared nor the value itself. */
  label?: SqlName
  /** A column that holds `foldText(text)`, to be searched instead. */
  folded?: SqlName
  /** For cells kept in several columns: `low` and `high` of a range, `lat` and `lng` of a point. */
  parts?: Record<string, SqlName>
  /** Of a related column: where and how the columns of its rows are stored in the joined table. */
  fields?: Record<string, string | SqlField | undefined>
}

/** The settings of `toSQL`. */
export interface SqlOptions extends BackEndOptions<SqlField> {
  dialect: SqlDialect
  /** How many parameters the query has before ours, so that `1` starts them at `$2`. */
  paramOffset?: number
  /** The most parameters that the database takes, where that is not its dialect's usual limit. On D1, 100. */
  maxParams?: number
  /** SQLite: `false` where `sqliteFunctions` cannot be registered, as on D1 and libSQL. */
  functions?: boolean
  /** PostgreSQL: the collation to lower-case with, such as `und-x-icu`, where the database's is `C`. */
  collation?: string
}
