import type { Sql } from '../fragment.js'
import { nameSql } from '../names.js'
import type { StoredColumns } from '../stored-columns.js'
import type { StoredField } from '../stored-field.js'
import type { TableOptions } from './table-options.js'

/** What a name stands for: one of the columns, or SQL of which nothing more is known. */
export type Source = StoredField | { sql: Sql; column?: undefined }

export function selectedNames({ select }: TableOptions): string[] {
  return [
    ...new Set(select.flatMap((item) => (typeof item === 'string' ? item : Object.keys(item)))),
  ]
}

/** A name is first what `select` defines it as, then a column's id, and else the table's own. */
export function sourcesOf(
  stored: StoredColumns,
  { select }: TableOptions,
): (name: string) => Source {
  const definitions = select.flatMap((item) =>
    typeof item === 'string' ? [] : Object.entries(item),
  )
  return (name) => {
    const defined = definitions.find(([alias]) => alias === name)
    if (!defined && stored.columns.list.some(({ id }) => id === name)) return stored.field(name)
    return { sql: nameSql(defined?.[1] ?? name, stored.dialect) }
  }
}
