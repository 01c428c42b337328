import { readSort, type SortKey } from '../../../formats/table/sort-text.js'
import { mistake } from '../../prepare.js'
import { holdsNumbers } from '../../stored-values.js'
import { isEmpty } from '../compile.js'
import { type Sql, sql } from '../fragment.js'
import { mayBeText } from '../plain-value.js'
import type { OrderKey } from '../select.js'
import type { StoredColumns } from '../stored-columns.js'
import { firstRelated } from './first-related.js'
import { type Source, selectedNames } from './sources.js'
import { rowKeysOf, type TableOptions } from './table-options.js'

export interface Ordering {
  /** The names that a request may sort by. */
  sortable: readonly string[]
  /** Empty cells come last in both directions, and the row's key breaks ties. */
  keysFor(asked: SortKey[]): OrderKey[]
}

/** The database may have no order for the cells of a custom type. */
function hasOrder(source: Source): boolean {
  if (!source.column) return true
  const { column, field } = source
  return column.type !== 'multiOption' && !column.customType && !field.parts
}

/** NULL for every kind of empty cell, so that they tie. */
function sortValue(source: Source, desc: boolean): Sql {
  if (!source.column) return source.sql
  const { column, dialect, storage, label } = source
  const isNumber = holdsNumbers(column, storage)
  const value = isNumber ? dialect.asNumber(source) : (label ?? source.sql)
  if (source.relation) return firstRelated(source, value, desc)
  const isOnlyNullEmpty = column.type !== 'number' && !label && !mayBeText(source, column, dialect)
  return isOnlyNullEmpty ? value : sql`CASE WHEN ${isEmpty(source)} THEN NULL ELSE ${value} END`
}

/** Throws if the app's own lists name a column that has no order. */
export function orderingOf(
  { columns, field }: StoredColumns,
  sourceOf: (name: string) => Source,
  options: TableOptions,
): Ordering {
  const defaultSort = readSort(options.defaultSort ?? '')
  const listed = [...(options.sortable ?? []), ...defaultSort.map(({ id }) => id)]
  const wrong = columns.list.find(({ id }) => listed.includes(id) && !hasOrder(sourceOf(id)))
  if (wrong)
    throw mistake(
      wrong,
      'cannot be sorted by. Define a name for its order in select, and use that.',
    )
  const rowKeys = rowKeysOf(options)
  const shownKeys = rowKeys.filter((name) => selectedNames(options).includes(name))
  const ordered = columns.list.map(({ id }) => id).filter((id) => hasOrder(field(id)))

  function keyFor({ id, desc }: SortKey): OrderKey {
    const source = sourceOf(id)
    if (rowKeys.includes(id)) return { value: source.sql, desc, mayBeNull: false }
    return { value: sortValue(source, desc), desc, mayBeNull: true }
  }

  return {
    sortable: options.sortable ?? [...new Set([...ordered, ...shownKeys])],
    keysFor(asked) {
      const sort = asked.length > 0 ? asked : defaultSort
      const tieBreakers = rowKeys.filter((name) => !sort.some(({ id }) => id === name))
      return [...sort, ...tieBreakers.map((id) => ({ id, desc: false }))].map(keyFor)
    },
  }
}
