import { readSort, type SortKey } from '../../../formats/table/sort-text.js'
import { Problem } from '../../../model/problem.js'
import { mistake } from '../../prepare.js'
import type { OrderKey } from '../select.js'
import type { StoredColumns } from '../stored-columns.js'
import { type SortValue, sortValues } from './sort-values.js'
import { type Source, selectedNames } from './sources.js'
import { rowKeysOf, type TableOptions } from './table-options.js'

export interface SortTerm extends OrderKey, SortValue {
  /** Nothing for a row's key. */
  source?: Source
}

export interface Ordering {
  /** The names that a request may sort by. */
  sortable: readonly string[]
  /** A column's id for one of its former ids, and any other name as it is. */
  currentId(name: string): string
  rowKeys: Source[]
  /** Empty cells come last in both directions, and the row's key breaks ties. */
  termsFor(asked: SortKey[]): SortTerm[]
}

/** The database may have no order for the cells of a custom type. */
function hasOrder(source: Source): boolean {
  if (!source.column) return true
  const { column, field } = source
  return column.type !== 'multiOption' && !column.customType && !field.parts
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
  for (const id of Object.keys(options.sortOrder ?? {})) {
    sortValues(field(id), options)
    if (!sourceOf(id).column)
      throw new Error(
        `filterbar: sortOrder has "${id}", which select defines. Give its order there.`,
      )
  }
  const rowKeys = rowKeysOf(options)
  const shownKeys = rowKeys.filter((name) => selectedNames(options).includes(name))
  const ordered = columns.list.map(({ id }) => id).filter((id) => hasOrder(field(id)))
  const sortable = options.sortable ?? [...new Set([...ordered, ...shownKeys])]

  const isPlainKey = (id: string): boolean =>
    rowKeys.includes(id) && !Object.hasOwn(options.sortOrder ?? {}, id)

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
    currentId(name) {
      const column = columns.find(name)
      return sortable.includes(name) || column instanceof Problem ? name : column.id
    },
    rowKeys: rowKeys.map(sourceOf),
    termsFor(asked) {
      const sort = asked.length > 0 ? asked : defaultSort
      const tieBreakers = rowKeys.filter(
        (key) => !sort.some(({ id }) => id === key && isPlainKey(id)),
      )
      return [
        ...sort.flatMap((key) => (isPlainKey(key.id) ? keyTerm(key) : cellTerms(key))),
        ...tieBreakers.map((id) => keyTerm({ id, desc: false })),
      ]
    },
  }
}
