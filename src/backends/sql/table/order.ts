import type { ColumnConfig } from '../../../columns/config.js'
import { readSort, type SortKey } from '../../../formats/table/sort-text.js'
import { mistake } from '../../prepare.js'
import { holdsNumbers } from '../../stored-values.js'
import { isEmpty } from '../compile.js'
import { dialectOf } from '../dialects.js'
import { complement, join, raw, type Sql, sql } from '../fragment.js'
import { mayBeText } from '../plain-value.js'
import { lookedUp, relatedRows } from '../relation.js'
import { type StoredField, storedField } from '../stored-field.js'
import { type Source, selectedNames, sourceOf } from './sources.js'
import { type QueryTableOptions, rowKeysOf } from './table-options.js'

/** The database may have no order for the cells of a custom type. */
function hasOrder(source: Source): boolean {
  if (!source.column) return true
  const { column, field } = source
  return column.type !== 'multiOption' && !column.customType && !field.parts
}

/** Throws if the app's own lists name a column that has no order. */
export function sortableNames(
  columns: readonly ColumnConfig[],
  options: QueryTableOptions,
): readonly string[] {
  const { sortable, defaultSort = '' } = options
  const canSort = (name: string): boolean => hasOrder(sourceOf(name, columns, options))
  const listed = [...(sortable ?? []), ...readSort(defaultSort).map(({ id }) => id)]
  const wrong = columns.find(({ id }) => listed.includes(id) && !canSort(id))
  if (wrong)
    throw mistake(
      wrong,
      'cannot be sorted by. Define a name for its order in select, and use that.',
    )
  const shownKeys = rowKeysOf(options).filter((name) => selectedNames(options).includes(name))
  const ordered = columns.filter((column) => hasOrder(storedField(column, options)))
  return sortable ?? [...ordered.map(({ id }) => id), ...shownKeys]
}

const directionOf = (desc: boolean): Sql => raw(desc ? 'DESC' : 'ASC')

/** Of a row's related cells that are not empty, the one that comes first. */
export function firstRelated(stored: StoredField, value: Sql, desc: boolean): Sql {
  const isFilled = complement(isEmpty(stored))
  if (stored.dialect.runsOnShards)
    return lookedUp(stored.relation!, sql`${raw(desc ? 'max' : 'min')}(${value})`, isFilled)
  const rows = relatedRows(stored.relation!, isFilled)
  return sql`(SELECT ${value} FROM ${rows} ORDER BY ${value} ${directionOf(desc)} LIMIT 1)`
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

/** What follows ORDER BY. Empty cells come last in both directions, and the row's key breaks ties. */
export function orderSql(
  asked: SortKey[],
  columns: readonly ColumnConfig[],
  options: QueryTableOptions,
): Sql {
  const sort = asked.length > 0 ? asked : readSort(options.defaultSort ?? '')
  const rowKeys = rowKeysOf(options)
  const tieBreakers = rowKeys
    .filter((name) => !sort.some(({ id }) => id === name))
    .map((id) => ({ id, desc: false }))
  const terms = [...sort, ...tieBreakers].map(({ id, desc }) => {
    const source = sourceOf(id, columns, options)
    const direction = directionOf(desc)
    // A key is never empty, and its index serves only a plain order.
    if (rowKeys.includes(id)) return sql`${source.sql} ${direction}`
    const value = sortValue(source, desc)
    return dialectOf(options).hasNullsLast
      ? sql`${value} ${direction} NULLS LAST`
      : sql`CASE WHEN ${value} IS NULL THEN 1 ELSE 0 END, ${value} ${direction}`
  })
  return join(terms, ', ')
}
