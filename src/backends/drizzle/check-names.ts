import { columnPaths, idAlong } from '../../columns/column-path.js'
import type { ColumnConfig } from '../../columns/config.js'
import { isRelated } from '../../columns/settings.js'
import { readSort } from '../../formats/table/sort-text.js'
import { type TableFacts, unknownKey } from './table-facts.js'
import type { DrizzleTableOptions } from './types.js'

function checkIsText(option: string, names: unknown): void {
  if (Array.isArray(names) && names.every((name) => typeof name === 'string')) return
  throw new TypeError(
    option === 'rowKey'
      ? "filterbar: rowKey takes only names, such as 'id'."
      : `filterbar: ${option} takes only names, in a list: keys of the table, ids of columns, and paths into a to-one relation, such as "owner.name". For a computed value, add a column such as { id: 'hours', type: 'number' }, with fields: { hours: { name: { sql: 'points * 8' } } }.`,
  )
}

/** Throws for a name that is neither a column nor a key of the table. */
export function checkNames(
  facts: TableFacts,
  columns: ColumnConfig[],
  { select = [], sortable = [], defaultSort = '', rowKey = [] }: DrizzleTableOptions,
): void {
  if (typeof defaultSort !== 'string')
    throw new TypeError("filterbar: defaultSort is text, such as '-createdAt'.")
  const lists = {
    select,
    sortable,
    rowKey: [rowKey].flat(),
    defaultSort: readSort(defaultSort).map(({ id }) => id),
  }
  const isOwn = (name: string): boolean =>
    facts.columns.has(name) || columns.some(({ id }) => id === name)
  // The table says what is wrong with such a path.
  const isInRelation = (name: string): boolean =>
    columns.some((column) => isRelated(column) && name.startsWith(`${column.id}.`))

  for (const [option, names] of Object.entries(lists)) {
    checkIsText(option, names)
    const takesPaths = option !== 'rowKey'
    const unknown = names.find((name) => !isOwn(name) && !(takesPaths && isInRelation(name)))
    if (unknown !== undefined)
      throw unknownKey(facts, unknown, option, takesPaths ? columnPaths(columns).map(idAlong) : [])
  }
}
