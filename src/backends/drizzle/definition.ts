import { type Column, sql, type Table } from 'drizzle-orm'
import { checkConfig } from '../../columns/check-config.js'
import { completeConfig } from '../../columns/complete-config.js'
import type { ColumnConfig } from '../../columns/config.js'
import { hasOptions } from '../../columns/settings.js'
import { readSort } from '../../formats/table/sort-text.js'
import type { SqlField, SqlName } from '../sql/options.js'
import type { SchemaFields } from '../sql/table/sources.js'
import type { TableOptions } from '../sql/table/table-options.js'
import { conditionOf, queryOn, written } from './connection.js'
import { optionsOf, storageOf, typeOf } from './infer-column.js'
import { factsOf, type TableFacts, unknownKey } from './table-facts.js'
import type { ColumnEntry, DrizzleDatabase, DrizzleTableOptions } from './types.js'

function columnOf(
  entry: ColumnEntry<string>,
  facts: TableFacts,
  { fields = {} }: DrizzleTableOptions,
): ColumnConfig {
  const given = typeof entry === 'string' ? { id: entry } : entry
  const own = facts.columns.get(given.id)
  if (!own && !Object.hasOwn(fields, given.id)) throw unknownKey(facts, given.id, 'columns')
  const type = given.type ?? (own && typeOf(own))
  if (!type) {
    throw new Error(
      `filterbar: column "${given.id}" needs a type, such as { id: '${given.id}', type: 'multiOption' }. To have it only in the rows, list it in select.`,
    )
  }
  const options = own && hasOptions({ type }) ? optionsOf(own) : undefined
  const column = completeConfig({
    ...(options && { options }),
    ...given,
    type,
  } as ColumnConfig<unknown>)
  checkConfig(column)
  return column
}

/** Throws for a name that is neither a column nor a key of the table. */
function checkNames(facts: TableFacts, ids: string[], options: DrizzleTableOptions): void {
  const { select = [], sortable = [], defaultSort = '', rowKey = [] } = options
  const lists = {
    select,
    sortable,
    rowKey: [rowKey].flat(),
    defaultSort: readSort(defaultSort).map(({ id }) => id),
  }
  for (const [option, names] of Object.entries(lists)) {
    const unknown = names.find((name) => !facts.columns.has(name) && !ids.includes(name))
    if (unknown !== undefined) throw unknownKey(facts, unknown, option)
  }
}

/** What an app would give `defineTable` by hand, and how Drizzle reads the table's cells. */
export function definitionOf(
  db: DrizzleDatabase,
  table: Table,
  options: DrizzleTableOptions,
): [ColumnConfig[], TableOptions, SchemaFields] {
  const facts = factsOf(table)
  const nameOf = (part: Column | Table): SqlName => ({ sql: written(db, sql`${part}`).sql })
  if (!Array.isArray(options?.columns))
    throw new Error("filterbar: drizzleTable needs columns, such as ['id', 'status'].")
  const columns = options.columns.map((entry) => columnOf(entry, facts, options))
  const ids = columns.map(({ id }) => id)
  checkNames(facts, ids, options)
  const { select = ids, rowKey = facts.primaryKey, functions = false } = options
  if (rowKey.length === 0)
    throw new Error(`filterbar: the table "${facts.name}" has no primary key. Give rowKey.`)

  const fields = { ...options.fields }
  const schema = new Map(
    [...facts.columns].map(([key, own]) => [
      key,
      { name: nameOf(own), read: (cell: unknown) => own.mapFromDriverValue(cell) },
    ]),
  )
  for (const { id, type } of columns) {
    const own = facts.columns.get(id)
    if (!own) continue
    const given = fields[id]
    const field: SqlField = typeof given === 'string' ? { name: given } : { ...given }
    // What such a field leads to is not the table's own cell.
    const isElsewhere = Boolean(field.name ?? field.path ?? field.join)
    if (isElsewhere) schema.delete(id)
    fields[id] = {
      name: nameOf(own),
      storage: isElsewhere ? undefined : storageOf(own, type),
      ...field,
    }
  }
  const { dialect } = facts
  const [from, where, query] = [nameOf(table), conditionOf(db, options.where), queryOn(db, dialect)]
  return [
    columns,
    { ...options, dialect, from, select, rowKey, fields, functions, where, query },
    schema,
  ]
}
