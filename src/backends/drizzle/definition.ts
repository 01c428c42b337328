import { type Column, sql, type Table } from 'drizzle-orm'
import { checkConfig } from '../../columns/check-config.js'
import { completeConfig, type PartialConfig } from '../../columns/complete-config.js'
import type { ColumnConfig } from '../../columns/config.js'
import { hasOptions, isRelated } from '../../columns/settings.js'
import type { SqlField, SqlName } from '../sql/options.js'
import type { SchemaField, SchemaFields } from '../sql/table/sources.js'
import type { TableOptions } from '../sql/table/table-options.js'
import { checkEntry, isRelatedEntry } from './check-entry.js'
import { checkNames } from './check-names.js'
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
  /** How Drizzle reads the table's cells, by key, and those of its relations, by path. */
  schema: Map<string, SchemaField>
}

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
  for (const entry of entries) checkEntry(entry)
  const facts = factsOf(table)
  const schema = new Map<string, SchemaField>(
    [...facts.columns].map(([key, own]) => [
      key,
      { name: nameOf(own), read: (cell) => own.mapFromDriverValue(cell) },
    ]),
  )

  /** Its `name` may be a key of the table. A name that the database has comes first. */
  function givenField(id: string): SqlField {
    const field = fieldIn(given, id)
    const keyed = typeof field.name === 'string' && facts.columns.get(field.name)
    if (!keyed || [...facts.columns.values()].some((own) => bareName(db, own) === field.name))
      return field
    return { ...field, name: nameOf(keyed) }
  }

  function ownColumn(settings: Partial<ColumnConfig> & { id: string }): [ColumnConfig, SqlField] {
    const column = columnOf(settings, facts, given)
    const [own, field] = [facts.columns.get(column.id), givenField(column.id)]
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
    const field = givenField(entry.id)
    if (field.join && (where !== undefined || throughWhere !== undefined))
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
    for (const [name, own] of inner.schema) schema.set(`${entry.id}.${name}`, own)
    const link = inferred && { name: nameOf(inferred.near), join: inferred.join }
    return [column, { ...link, ...field, fields: inner.fields }]
  }

  const pairs = entries.map((entry) =>
    isRelatedEntry(entry)
      ? relatedColumn(entry)
      : ownColumn(typeof entry === 'string' ? { id: entry } : entry),
  )
  for (const [{ id }] of pairs)
    if (!facts.columns.has(id) || isElsewhere(fieldIn(given, id))) schema.delete(id)
  return {
    columns: pairs.map(([column]) => column),
    fields: { ...given, ...Object.fromEntries(pairs.map(([{ id }, field]) => [id, field])) },
    schema,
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
  const { columns, fields, schema } = describe(db, table, options.columns, given, nameOf)
  checkNames(facts, columns, options)
  const cells = columns.filter((column) => !isRelated(column)).map(({ id }) => id)
  const { select = cells, rowKey = facts.primaryKey, functions = false } = options
  if (rowKey.length === 0)
    throw new Error(`filterbar: the table "${facts.name}" has no primary key. Give rowKey.`)

  const { dialect } = facts
  const [from, where, query] = [nameOf(table), conditionOf(db, options.where), queryOn(db, dialect)]
  return [
    columns,
    { ...options, dialect, from, select, rowKey, fields, functions, where, query },
    schema,
  ]
}
