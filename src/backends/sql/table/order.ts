import { columnSet } from '../../../columns/column-set.js'
import { isRelated } from '../../../columns/settings.js'
import { readSort, type SortKey } from '../../../formats/table/sort-text.js'
import { rowKeysOf, selectedNames } from '../../table/options.js'
import { keysInOrder, sortableOf } from '../../table/order.js'
import type { OrderKey } from '../select.js'
import type { StoredField } from '../stored-field.js'
import { type SortValue, sortValues } from './sort-values.js'
import type { Source } from './sources.js'
import type { TableOptions } from './table-options.js'

export interface SortTerm extends OrderKey, SortValue {
  /** Nothing for a row's key. */
  source?: Source
}

export interface Ordering {
  /** The names that a request may sort by. */
  sortable: readonly string[]
  rowKeys: Source[]
  /** Empty cells come last in both directions, and the row's key breaks ties. */
  termsFor(asked: SortKey[]): SortTerm[]
}

/** The database may have no order for the cells of a custom type. */
function hasOrder({ column, field }: StoredField): boolean {
  return column.type !== 'multiOption' && !isRelated(column) && !column.customType && !field.parts
}

/** Throws if the app's own lists name a column that has no order. */
export function orderingOf(
  fields: readonly StoredField[],
  sourceOf: (name: string) => Source,
  options: TableOptions,
): Ordering {
  const defaultSort = readSort(options.defaultSort ?? '').map(({ id }) => id)
  // A name that stands for nothing throws now, and not at the first request that sorts by it.
  for (const name of [...defaultSort, ...(options.sortable ?? [])]) sourceOf(name)
  const ordered = fields.filter(hasOrder).map(({ column }) => column)
  const sortable = sortableOf(
    {
      columns: columnSet(fields.map(({ column }) => column)),
      selected: selectedNames(options),
      isDefined: (name) => !sourceOf(name).column,
      hasOrder: (column) => ordered.includes(column),
    },
    options,
  )

  function keyTerm({ id, desc }: SortKey): SortTerm {
    const { sql } = sourceOf(id)
    return { value: sql, ifFilled: sql, desc, mayBeNull: false }
  }

  function cellTerms({ id, desc }: SortKey): SortTerm[] {
    const source = sourceOf(id)
    const values = source.column
      ? sortValues(source, options)
      : [{ value: source.sql, ifFilled: source.sql }]
    return values.map((value) => ({ ...value, desc, mayBeNull: true, source }))
  }

  return {
    sortable,
    rowKeys: rowKeysOf(options).map(sourceOf),
    termsFor: (asked) =>
      keysInOrder(asked, options).flatMap((key) => (key.isRowKey ? keyTerm(key) : cellTerms(key))),
  }
}
