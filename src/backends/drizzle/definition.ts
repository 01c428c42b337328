import { type Column, sql, type Table } from 'drizzle-orm'
import { checkConfig } from '../../columns/check-config.js'
import { completeConfig, type PartialConfig } from '../../columns/complete-config.js'
import type { ColumnConfig } from '../../columns/config.js'
import { hasOptions, isRelated } from '../../columns/settings.js'
import { conditionKeyIn } from '../../formats/narrowing-options.js'
import { readSort } from '../../formats/table/sort-text.js'
import type { SqlField, SqlName } from '../sql/options.js'
import type { SchemaFields } from '../sql/table/sources.js'
import type { TableOptions } from '../sql/table/table-options.js'
import { bareName, conditionOf, queryOn, written } from './connection.js'
import { optionsOf, storageOf, typeOf } from './infer-column.js'
import { inferJoin } from './infer-join.js'
import { factsOf, type TableFacts, unknownKey } from './table-facts.js'
import type { ColumnEntry, DrizzleDatabase, DrizzleTableOptions, RelatedEntry } from './types.js'

type Fields = NonNullable<SqlField['fields']>

function columnOf(
  given: Partial<ColumnConfig> & { id: string },
  facts: TableFacts,
  fields: Fields,
): ColumnConfig {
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

/** One table's columns and fields. */
interface Described {
  columns: ColumnConfig[]
  fields: Fields
}

const isRelatedEntry = (entry: ColumnEntry<string>): entry is RelatedEntry =>
  typeof entry === 'object' && 'table' in entry

const fieldIn = (fields: Fields, id: string): SqlField => {
  const given = Object.hasOwn(fields, id) ? fields[id] : undefined
  return typeof given === 'string' ? { name: given } : { ...given }
}

/** What such a field leads to is not the table's own cell. */
const isElsewhere = ({ name, path, join }: SqlField): boolean => Boolean(name ?? path ?? join)

/** `nameOf` writes the name of one of the table's own fields. */
function describe(
  db: DrizzleDatabase,
  table: Table,
  entries: readonly ColumnEntry<string>[],
  given: Fields,
  nameOf: (column: Column) => SqlName,
): Described {
  const facts = factsOf(table)

  function ownColumn(settings: Partial<ColumnConfig> & { id: string }): [ColumnConfig, SqlField] {
    const column = columnOf(settings, facts, given)
    const [own, field] = [facts.columns.get(column.id), fieldIn(given, column.id)]
    if (!own) return [column, field]
    const storage = isElsewhere(field) ? undefined : storageOf(own, column.type)
    return [column, { name: nameOf(own), storage, ...field }]
  }

  function relatedColumn(entry: RelatedEntry): [ColumnConfig, SqlField] {
    const {
      table: related,
      columns: listed,
      key: _,
      through: _links,
      where,
      throughWhere,
      ...settings
    } = entry
    if (!Array.isArray(listed))
      throw new Error(`filterbar: column "${entry.id}" needs the columns of its table.`)
    const misspelt = conditionKeyIn(settings)
    if (misspelt)
      throw new Error(
        `filterbar: column "${entry.id}" has "${misspelt}". Give its condition as where.`,
      )
    const field = fieldIn(given, entry.id)
    if (field.join && (where ?? throughWhere))
      throw new Error(
        `filterbar: column "${entry.id}" has its join in fields. Give its where there too.`,
      )
    const inferred = field.join ? undefined : inferJoin(db, table, entry)
    const inner = describe(db, related, listed, field.fields ?? {}, (own) => bareName(db, own))
    const column = completeConfig({
      toOne: inferred?.toOne,
      ...settings,
      type: 'related',
      columns: inner.columns,
    } as PartialConfig)
    checkConfig(column)
    const link = inferred && { name: nameOf(inferred.near), join: inferred.join }
    return [column, { ...link, ...field, fields: inner.fields }]
  }

  const pairs = entries.map((entry) =>
    isRelatedEntry(entry)
      ? relatedColumn(entry)
      : ownColumn(typeof entry === 'string' ? { id: entry } : entry),
  )
  return {
    columns: pairs.map(([column]) => column),
    fields: { ...given, ...Object.fromEntries(pairs.map(([{ id }, field]) => [id, field])) },
  }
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
  const { fields: given = {} } = options
  const { columns, fields } = describe(db, table, options.columns, given, nameOf)
  const ids = columns.map(({ id }) => id)
  checkNames(facts, ids, options)
  const cells = columns.filter((column) => !isRelated(column)).map(({ id }) => id)
  const { select = cells, rowKey = facts.primaryKey, functions = false } = options
  if (rowKey.length === 0)
    throw new Error(`filterbar: the table "${facts.name}" has no primary key. Give rowKey.`)

  const schema = new Map(
    [...facts.columns].map(([key, own]) => [
      key,
      { name: nameOf(own), read: (cell: unknown) => own.mapFromDriverValue(cell) },
    ]),
  )
  for (const id of ids)
    if (isElsewhere(fieldIn(given, id)) || !cells.includes(id)) schema.delete(id)
  const { dialect } = facts
  const [from, where, query] = [nameOf(table), conditionOf(db, options.where), queryOn(db, dialect)]
  return [
    columns,
    { ...options, dialect, from, select, rowKey, fields, functions, where, query },
    schema,
  ]
}
