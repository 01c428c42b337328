import type { ColumnConfig } from '../../columns/config.js'
import { hasDates, isRelated } from '../../columns/settings.js'
import type { SqlDialect } from '../../model/custom.js'
import { checkEmptyWords, checkLabels, fieldOf, mistake } from '../prepare.js'
import { holdsNumbers } from '../stored-values.js'
import type { Dialect, JsonShape, Operand, Screen } from './dialect.js'
import { dialectOf } from './dialects.js'
import { raw, type Sql } from './fragment.js'
import { nameSql } from './names.js'
import {
  ARRAY_STORAGES,
  DATE_STORAGES,
  type SqlField,
  type SqlName,
  type SqlOptions,
} from './options.js'
import { plainOption, withoutEmptyWords } from './plain-value.js'
import { nameInJoined, type Relation, relationOf } from './relation.js'

/** A column as one dialect addresses it. With a `relation`, its SQL is that of one related row. */
export interface StoredField extends Operand {
  column: ColumnConfig
  dialect: Dialect
  /** The dialect as the app names it. */
  dialectName: SqlDialect
  collation?: string
  field: SqlField
  relation?: Relation
  label?: Sql
  folded?: Sql
  /** While a condition is compiled. */
  screen?: Screen
  part(name: string): Sql
}

const isAmong = (names: readonly string[], storage: unknown): boolean =>
  names.includes(storage as string)

const isListStorage = (storage: unknown): boolean => isAmong([...ARRAY_STORAGES, 'json'], storage)

function checkStorage(
  column: ColumnConfig,
  { storage, join, parts }: SqlField,
  dialect: Dialect,
): void {
  const example = (text: string): string =>
    `For example: fields: { ${JSON.stringify(column.id)}: { storage: '${text}' } }.`
  const through = join?.through
  if (through && !(through.table && through.key && through.value))
    throw mistake(column, 'has a link table that is not complete. It needs { table, key, value }.')
  if (isRelated(column)) {
    if (join?.table && join.key) return
    const field = "{ name: 'id', join: { table: 'orders', key: 'customer_id' } }"
    throw mistake(
      column,
      `is related, and needs a join. For example: fields: { ${JSON.stringify(column.id)}: ${field} }.`,
    )
  }
  if (join && !(join.table && join.key && (join.value || parts)))
    throw mistake(column, 'has a join that is not complete. It needs { table, key, value }.')
  if (join && `${storage}`.endsWith('[]'))
    throw mistake(
      column,
      'has a join, whose value must be one member. Join a table or view with a row for each.',
    )
  if (hasDates(column) && !isAmong(DATE_STORAGES, storage)) {
    throw mistake(
      column,
      `must state its storage, one of: ${DATE_STORAGES.join(', ')}. ${example('timestamptz')}`,
    )
  }
  const zone = column.cells?.timeZone ?? 'UTC'
  if (column.type === 'date' && storage === 'timestamp' && zone !== 'UTC') {
    throw mistake(
      column,
      `has days in ${zone}, and its timestamp could be in that zone or in UTC. Convert it in the field's name: { sql }, and give the storage as date or timestamptz.`,
    )
  }
  const hasArrays = Boolean(dialect.overlaps)
  const isList =
    storage === 'json' ||
    (storage === 'text' && column.cells?.separator) ||
    (hasArrays && isAmong(ARRAY_STORAGES, storage))
  if (column.type !== 'multiOption' || join || isList) return
  throw mistake(
    column,
    `must state its storage: ${hasArrays ? 'array, ' : ''}json, or a join table. ${example('json')}`,
  )
}

function shapeOf(column: ColumnConfig, { storage }: Operand): JsonShape | undefined {
  if (holdsNumbers(column, storage)) return 'number'
  if (column.type === 'boolean') return 'boolean'
  if (column.type === 'time') return 'time'
  return hasDates(column) ? 'date' : undefined
}

function plainValue(
  operand: Operand,
  column: ColumnConfig,
  dialect: Dialect,
  isJoined: boolean,
): Sql {
  if (column.type === 'option' || (column.type === 'multiOption' && isJoined))
    return plainOption(operand, column, dialect)
  // The members of a list are read one by one.
  if (column.type === 'multiOption' && operand.storage !== 'text') return operand.sql
  const value = withoutEmptyWords(operand, column, dialect)
  const shape = operand.isFromJSON && shapeOf(column, operand)
  return shape ? dialect.ifShaped(value, shape) : value
}

/** Whether its cells are days on the calendar, and not instants. */
export const holdsDays = ({ storage }: StoredField): boolean => storage === 'date'

/** Whether it is a column of the database's own type for moments, where the database has one. */
export function holdsTimestamps({ storage, isFromJSON }: Operand): boolean {
  return (storage === 'timestamp' || storage === 'timestamptz') && !isFromJSON
}

/** Where a field stands in a statement. */
export interface Place {
  /** It is a column of a related column's rows. */
  isJoined?: boolean
  /** Beside another field with a join, its own needs other names. */
  prefix?: string
}

export function storedField(
  column: ColumnConfig,
  options: SqlOptions,
  { isJoined, prefix }: Place = {},
): StoredField {
  const dialect = dialectOf(options)
  const field = fieldOf(options, column)
  const { join, path } = field
  const label = join?.label ?? (column.type === 'multiOption' && !join ? undefined : field.label)
  checkStorage(column, field, dialect)
  checkLabels(column, label)
  checkEmptyWords(column, field.storage)

  const inTable = (name: SqlName): Sql => (isJoined ? nameInJoined : nameSql)(name, dialect)
  const base = inTable(field.name!)
  const inRow = path ? dialect.jsonAt(base, path) : base
  const relation = join && relationOf(join, field, inRow, dialect, prefix)
  const named = (name: SqlName): Sql => relation?.column(name) ?? inTable(name)
  const inJoin = join?.value ? named(join.value) : raw('NULL')
  const operand: Operand = {
    sql: join ? inJoin : inRow,
    // A list's storage says nothing about a single option.
    storage:
      isListStorage(field.storage) && (join || column.type === 'option')
        ? undefined
        : field.storage,
    isFromJSON: Boolean(path) && !join,
    cells: column.cells,
  }
  return {
    ...operand,
    sql: plainValue(operand, column, dialect, Boolean(join)),
    column,
    dialect,
    dialectName: options.dialect,
    collation: options.collation,
    field,
    relation,
    label: label ? named(label) : undefined,
    folded: field.folded ? named(field.folded) : undefined,
    part(name) {
      const part = field.parts?.[name]
      if (part) return named(part)
      throw mistake(
        column,
        `is kept in several columns. Name the one for "${name}" in its field's parts.`,
      )
    },
  }
}
