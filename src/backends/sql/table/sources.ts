import { isRelated } from '../../../columns/settings.js'
import type { Dialect } from '../dialect.js'
import type { Sql } from '../fragment.js'
import { nameSql } from '../names.js'
import type { SqlName } from '../options.js'
import type { StoredField } from '../stored-field.js'
import type { TableOptions } from './table-options.js'
import { checkNotRelated } from './to-one-fields.js'

/** What a name stands for: one of the columns, or SQL of which nothing more is known. */
export type Source = StoredField | { sql: Sql; column?: undefined }

/** What an ORM's schema says of a field, under the name that the app knows it by. */
export interface SchemaField {
  /** For a path, its name in the related table. */
  name: SqlName
  /** Takes the driver's cell, which is never NULL. */
  read(cell: unknown): unknown
}

export type SchemaFields = ReadonlyMap<string, SchemaField>

/** A name is first what `select` defines it as, then a column's stored field, and else the table's own. */
export function sourcesOf(
  fields: readonly StoredField[],
  dialect: Dialect,
  { select }: TableOptions,
  schema: SchemaFields,
): (name: string) => Source {
  const definitions = select.flatMap((item) =>
    typeof item === 'string' ? [] : Object.entries(item),
  )
  const columns = fields.map(({ column }) => column)
  return (name) => {
    const defined = definitions.find(([alias]) => alias === name)
    if (defined) return { sql: nameSql(defined[1], dialect) }
    const field = fields.find(({ column }) => column.id === name)
    if (field && !isRelated(field.column)) return field
    checkNotRelated(name, columns)
    return { sql: nameSql(schema.get(name)?.name ?? name, dialect) }
  }
}
