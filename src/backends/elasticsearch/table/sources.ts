import { isFields } from '../../../model/fields.js'
import { mistake } from '../../prepare.js'
import { selectedNames } from '../../table/options.js'
import type { StoredColumns } from '../stored-columns.js'
import { type IndexField, indexField, type StoredField } from '../stored-field.js'
import type { Hit } from './search.js'
import type { ElasticsearchTableOptions } from './table-options.js'

/** What a name stands for: one of the columns, or a field of which nothing more is known. */
export type Source = StoredField | (IndexField & { column?: undefined })

/** A name is first what `select` defines it as, then a column's id, and else a path. */
export function sourcesOf(
  stored: StoredColumns,
  options: ElasticsearchTableOptions,
): (name: string) => Source {
  const definitions = new Map(
    options.select.flatMap((item) => (typeof item === 'string' ? [] : Object.entries(item))),
  )
  function sourceOf(name: string): Source {
    const isColumn = !definitions.has(name) && stored.columns.list.some(({ id }) => id === name)
    if (isColumn) return stored.field(name)
    return indexField({ name: definitions.get(name) ?? name }, undefined, options)
  }
  for (const source of selectedNames(options).map(sourceOf)) {
    if (source.column && source.parts)
      throw mistake(source.column, 'is kept in several fields. List those in select, in its place.')
  }
  return sourceOf
}

/** A source may spell `a.b` as one key or as two, and have a list of objects at any step. */
function valueAt(node: unknown, path: string): unknown {
  if (Array.isArray(node)) return node.flatMap((member) => valueAt(member, path) ?? [])
  if (!isFields(node)) return undefined
  if (Object.hasOwn(node, path)) return node[path]
  return Object.keys(node)
    .filter((key) => path.startsWith(`${key}.`))
    .map((key) => valueAt(node[key], path.slice(key.length + 1)))
    .find((value) => value !== undefined)
}

export function cellIn(hit: Hit, { name }: Source): unknown {
  return (name === '_id' || name === '_index' ? hit[name] : valueAt(hit._source, name)) ?? null
}
