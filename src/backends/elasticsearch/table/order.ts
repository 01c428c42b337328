import type { ColumnConfig } from '../../../columns/config.js'
import { hasDates } from '../../../columns/settings.js'
import { mistake } from '../../prepare.js'
import { BLANKS } from '../../stored-values.js'
import { selectedNames } from '../../table/options.js'
import { type OrderedKey, sortableOf, sortOrderOf } from '../../table/order.js'
import { SORT_TEXT } from '../scripts.js'
import type { StoredColumns } from '../stored-columns.js'
import { holdsStrings, type StoredField } from '../stored-field.js'
import type { Source } from './sources.js'
import type { ElasticsearchTableOptions } from './table-options.js'

// The last moment of a JavaScript date. The engines' own stand-in for a missing one would not survive JSON.
const END_OF_TIME = 8.64e15

const hasOrder = ({ type, customType }: ColumnConfig): boolean =>
  !customType && type !== 'multiOption' && type !== 'numberRange'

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

/** To the engine a blank string is a value, and the first of all. */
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

/** Empty cells come last in both directions. */
export function sortClause(
  { desc, isRowKey }: OrderedKey,
  source: Source,
  options: ElasticsearchTableOptions,
): object {
  const order = desc ? 'desc' : 'asc'
  const by = (more: object, field = source.indexed): object => ({
    [field]: { order, missing: '_last', ...more },
  })
  // An index with no rows yet may not know its key.
  if (isRowKey) return by({ unmapped_type: 'keyword' })
  if (!source.column) return by({})
  const { column, label } = source
  if (hasDates(column))
    return by({ numeric_type: 'date', missing: desc ? -END_OF_TIME : END_OF_TIME })
  const isText = holdsStrings(source) || label || sortOrderOf(column, options)
  if (!isText) return by({ numeric_type: 'double' })
  return options.scripts === false ? by({}, label?.indexed) : byScript(source, desc, options)
}
