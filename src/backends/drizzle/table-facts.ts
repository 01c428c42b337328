import { type Column, getTableColumns, getTableName, is, type Table } from 'drizzle-orm'
import { MySqlTable, getTableConfig as mysqlConfig } from 'drizzle-orm/mysql-core'
import { PgTable, getTableConfig as postgresConfig } from 'drizzle-orm/pg-core'
import { SQLiteTable, getTableConfig as sqliteConfig } from 'drizzle-orm/sqlite-core'
import type { SqlDialect } from '../../model/custom.js'
import { suggest } from '../../model/nearest-name.js'

/** A foreign key. */
export interface Reference {
  columns: Column[]
  foreignTable: Table
  foreignColumns: Column[]
}

interface TableConfig {
  schema?: string
  primaryKeys: { columns: { name: string }[] }[]
  foreignKeys: { reference(): Reference }[]
}

/** What a Drizzle table says about itself. */
export interface TableFacts {
  dialect: SqlDialect
  name: string
  /** By key. */
  columns: Map<string, Column>
  /** The keys of the primary key's columns. */
  primaryKey: string[]
  /** With its schema, if it has one. */
  path: string[]
  foreignKeys: Reference[]
}

function configOf(table: Table): [SqlDialect, TableConfig] {
  if (is(table, PgTable)) return ['postgres', postgresConfig(table)]
  if (is(table, MySqlTable)) return ['mysql', mysqlConfig(table)]
  if (is(table, SQLiteTable)) return ['sqlite', sqliteConfig(table)]
  throw new TypeError('filterbar: drizzleTable needs a pgTable, mysqlTable or sqliteTable second.')
}

export function factsOf(table: Table): TableFacts {
  const [dialect, { schema, primaryKeys, foreignKeys }] = configOf(table)
  const columns = new Map(Object.entries(getTableColumns(table)))
  const keysWhere = (test: (column: Column) => boolean): string[] =>
    [...columns].filter(([, column]) => test(column)).map(([key]) => key)
  const composite = primaryKeys[0]?.columns.flatMap(({ name }) =>
    keysWhere((column) => column.name === name),
  )
  return {
    dialect,
    name: getTableName(table),
    path: [...(schema ? [schema] : []), getTableName(table)],
    foreignKeys: foreignKeys.map((key) => key.reference()),
    columns,
    primaryKey: composite ?? keysWhere(({ primary }) => primary),
  }
}

/** `others` are the names that would be right too. */
export function unknownKey(
  { name, columns }: TableFacts,
  key: string,
  option: string,
  others: string[] = [],
): Error {
  const suggestion = suggest(key, [...columns.keys(), ...others])
  const advice = suggestion ? `Did you mean "${suggestion}"?` : 'Use the keys of the Drizzle table.'
  return new Error(`filterbar: ${option} has "${key}", which the table "${name}" lacks. ${advice}`)
}
