import type { ColumnConfig } from '../../../columns/config.js'
import { dialectOf } from '../dialects.js'
import type { Sql } from '../fragment.js'
import { nameSql } from '../names.js'
import { type StoredField, storedField } from '../stored-field.js'
import type { QueryTableOptions } from './table-options.js'

/** What a name stands for: one of the columns, or SQL of which nothing more is known. */
export type Source = StoredField | { sql: Sql; column?: undefined }

export function selectedNames({ select }: QueryTableOptions): string[] {
  return [
    ...new Set(select.flatMap((item) => (typeof item === 'string' ? item : Object.keys(item)))),
  ]
}

/** A name is first what `select` defines it as, then a column's id, and else the table's own. */
export function sourceOf(
  name: string,
  columns: readonly ColumnConfig[],
  options: QueryTableOptions,
): Source {
  const defined = options.select
    .flatMap((item) => (typeof item === 'string' ? [] : Object.entries(item)))
    .find(([alias]) => alias === name)
  const column = columns.find(({ id }) => id === name)
  if (column && !defined) return storedField(column, options)
  return { sql: nameSql(defined?.[1] ?? name, dialectOf(options)) }
}
