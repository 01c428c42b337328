import type { Sql } from '../fragment.js'
import { nameSql } from '../names.js'
import type { SqlName } from '../options.js'
import type { StoredColumns } from '../stored-columns.js'
import type { StoredField } from '../stored-field.js'
import type { TableOptions } from './table-options.js'

/** What a name stands for: one of the columns, or SQL of which nothing more is known. */
export type Source = StoredField | { sql: Sql; column?: undefined }

/** What an ORM's schema says of a table's own field, under the name that the app knows it by. */
export interface SchemaField {
  name: SqlName
  /** Takes the driver's cell, which is never NULL. */
  read(cell: unknown): unknown
}

export type SchemaFields = ReadonlyMap<string, SchemaField>

/** A name is first what `select` defines it as, then a column's id, and else the table's own. */
export function sourcesOf(
  stored: StoredColumns,
  { select }: TableOptions,
  schema: SchemaFields,
): (name: string) => Source {
  const definitions = select.flatMap((item) =>
    typeof item === 'string' ? [] : Object.entries(item),
  )
  return (name) => {
    const defined = definitions.find(([alias]) => alias === name)
    if (!defined && stored.columns.list.some(({ id }) => id === name)) return stored.field(name)
    return { sql: nameSql(defined?.[1] ?? schema.get(name)?.name ?? name, stored.dialect) }
  }
}
