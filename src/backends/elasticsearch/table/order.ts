import type { ColumnConfig } from '../../../columns/config.js'
import { hasDates } from '../../../columns/settings.js'
import { mistake } from '../../prepare.js'
import { BLANKS } from '../../stored-values.js'
import { selectedNames } from '../../table/options.js'
import { type OrderedKey, sortableOf, sortOrderOf } from '../../table/order.js'
import { hasVisibleTerm } from '../filled.js'
import { not, type Query } from '../queries.js'
import { SORT_TEXT } from '../scripts.js'
import type { StoredColumns } from '../stored-columns.js'
import { holdsStrings, type StoredField } from '../stored-field.js'
import type { Source } from './sources.js'
import type { Table } from './table.js'
import type { ElasticsearchTableOptions } from './table-options.js'

// The last moment of a JavaScript date. The engines' own stand-in for a missing one would not survive JSON.
const END_OF_TIME = 8.64e15

const hasOrder = ({ type, customType }: ColumnConfig): boolean =>
  !customType && !['multiOption', 'numberRange', 'related'].includes(type)

/** Throws for a sort in the options that the index cannot give. */
export function sortableIn(
  { columns }: StoredColumns,
  sourceOf: (name: string) => Source,
  options: ElasticsearchTableOptions,
): readonly string[] {
  const isDefined = (name: string): boolean => !sourceOf(name).column
  const selected = selectedNames(options)
  const sortable = sortableOf({ columns, selected, isDefined, hasOrder }, options)
  const [id] = Object.keys(options.sortOrder ?? {})
  if (id !== undefined && options.scripts === false)
    throw mistake(columns.get(id), 'has a sortOrder, which needs scripts.')
  return sortable
}

function byScript(stored: StoredField, desc: boolean, options: ElasticsearchTableOptions): object {
  const { column, indexed, label } = stored
  const order = sortOrderOf(column, options)
  const params = {
    field: indexed,
    label: label?.indexed ?? indexed,
    desc,
    declared: order === 'declared' ? column.options!.map(({ value }) => `${value}`) : [],
    caseless: order === 'caseless',
    blanks: BLANKS,
  }
  const script = { source: SORT_TEXT, params }
  return { _script: { type: 'string', order: desc ? 'desc' : 'asc', script } }
}

/** A clause of a sort, and the key that it is for. */
export interface SortTerm extends OrderedKey {
  clause: object
}

export interface Sort {
  terms: SortTerm[]
  /** The rows that the query must give a score, where one of the terms is that. */
  scored?: Query
}

function byField({ desc }: OrderedKey, field: string, more?: object): object {
  return { [field]: { order: desc ? 'desc' : 'asc', missing: '_last', ...more } }
}

function clauseOf(key: OrderedKey, source: Source, options: ElasticsearchTableOptions): object {
  const { desc, isRowKey } = key
  // An index with no rows yet may not know its key.
  if (isRowKey) return byField(key, source.indexed, { unmapped_type: 'keyword' })
  if (!source.column) return byField(key, source.indexed)
  const { column, indexed, label } = source
  if (hasDates(column))
    return byField(key, indexed, {
      numeric_type: 'date',
      missing: desc ? -END_OF_TIME : END_OF_TIME,
    })
  const isText = holdsStrings(source) || label || sortOrderOf(column, options)
  if (!isText) return byField(key, indexed, { numeric_type: 'double' })
  if (options.scripts === false) return byField(key, (label ?? source).indexed)
  return byScript(source, desc, options)
}

/**
 * Empty cells come last in both directions, though to the engine a blank string is the first of all.
 * A score moves them at little cost, but a search has only one, so any further keyword takes a script.
 */
export function sortOf(keys: OrderedKey[], { sourceOf, options }: Table): Sort {
  const sort: Sort = { terms: [] }
  for (const key of keys) {
    const source = sourceOf(key.id)
    const isKeyword =
      source.column && holdsStrings(source) && !source.label && !sortOrderOf(source.column, options)
    if (sort.scored || key.isRowKey || !isKeyword) {
      sort.terms.push({ ...key, clause: clauseOf(key, source, options) })
      continue
    }
    sort.scored = not(hasVisibleTerm(source))
    const clauses = [{ _score: { order: 'asc' } }, byField(key, source.indexed, { missing: '' })]
    sort.terms.push(...clauses.map((clause) => ({ ...key, clause })))
  }
  return sort
}
