import type { ColumnSet } from '../../columns/column-set.js'
import type { ColumnConfig } from '../../columns/config.js'
import { readSort, type SortKey } from '../../formats/table/sort-text.js'
import { mistake } from '../prepare.js'
import { type CommonTableOptions, rowKeysOf } from './options.js'

/** What a table knows of the names that it could be sorted by. */
export interface Sorting {
  columns: ColumnSet
  selected: string[]
  /** Whether `select` gives the name a meaning of its own. */
  isDefined(name: string): boolean
  hasOrder(column: ColumnConfig): boolean
}

export interface OrderedKey extends SortKey {
  /** A row's key is never empty, and is sorted as it is stored. */
  isRowKey: boolean
}

/** Throws for one that the column cannot have. */
export function sortOrderOf(
  column: ColumnConfig,
  { sortOrder = {} }: CommonTableOptions,
): 'declared' | 'caseless' | undefined {
  const order = Object.hasOwn(sortOrder, column.id) ? sortOrder[column.id] : undefined
  if (order === undefined) return undefined
  if (order !== 'declared' && order !== 'caseless')
    throw mistake(column, `has the sortOrder "${order}". Use "declared" or "caseless".`)
  if (order === 'declared' && (column.type !== 'option' || !column.options?.length))
    throw mistake(column, 'declares no options to be sorted by. Take it out of sortOrder.')
  if (column.type !== 'text' && column.type !== 'option')
    throw mistake(column, 'has no case to be sorted without. Take it out of sortOrder.')
  return order
}

/** The names that a request may sort by. Throws if the app's own lists name a column that has no order. */
export function sortableOf(
  { columns, selected, isDefined, hasOrder }: Sorting,
  options: CommonTableOptions,
): readonly string[] {
  const defaultSort = readSort(options.defaultSort ?? '')
  const listed = [...(options.sortable ?? []), ...defaultSort.map(({ id }) => id)]
  const wrong = columns.list.find(
    (column) => listed.includes(column.id) && !isDefined(column.id) && !hasOrder(column),
  )
  if (wrong)
    throw mistake(wrong, 'cannot be sorted by. Add a column that holds its order, and use that.')
  for (const id of Object.keys(options.sortOrder ?? {})) {
    sortOrderOf(columns.get(id), options)
    if (isDefined(id))
      throw new Error(
        `filterbar: sortOrder has "${id}", which select defines. Give its order there.`,
      )
  }
  const shownKeys = rowKeysOf(options).filter((name) => selected.includes(name))
  const ordered = columns.list.filter(hasOrder).map(({ id }) => id)
  return options.sortable ?? [...new Set([...ordered, ...shownKeys])]
}

/** A request's sort, or else the default one, and then the row's key to break ties. */
export function keysInOrder(asked: SortKey[], options: CommonTableOptions): OrderedKey[] {
  const rowKeys = rowKeysOf(options)
  const sort = (asked.length > 0 ? asked : readSort(options.defaultSort ?? '')).map((key) => ({
    ...key,
    isRowKey: rowKeys.includes(key.id) && !Object.hasOwn(options.sortOrder ?? {}, key.id),
  }))
  const tieBreakers = rowKeys.filter((name) => !sort.some((key) => key.id === name && key.isRowKey))
  return [...sort, ...tieBreakers.map((id) => ({ id, desc: false, isRowKey: true }))]
}
