import type { ColumnConfig } from '../../columns/config.js'
import { checkEmptyWords, checkLabels, fieldOf, mistake } from '../prepare.js'
import type { Dialect, Operand } from './dialect.js'
import { raw, type Sql, sql } from './fragment.js'
import {
  DATE_STORAGES,
  type DateStorage,
  type SqlField,
  type SqlName,
  type SqlOptions,
} from './options.js'
import { plainOption, withoutEmptyWords } from './plain-value.js'
import { postgres } from './postgres.js'
import { sqlite } from './sqlite.js'

/** A column as one dialect addresses it. */
export interface StoredField extends Operand {
  column: ColumnConfig
  dialect: Dialect
  field: SqlField
  part(name: string): Sql
}

export function dialectOf({ dialect }: Pick<SqlOptions, 'dialect'>): Dialect {
  if (dialect === 'postgres' || dialect === 'sqlite') return { postgres, sqlite }[dialect]
  throw new Error(`filterbar: dialect is "${dialect}". Use "postgres" or "sqlite".`)
}

export function nameSql(name: SqlName, dialect: Dialect): Sql {
  if (typeof name === 'object' && 'sql' in name) return sql`(${raw(name.sql)})`
  return raw([name].flat().map(dialect.quote).join('.'))
}

function checkStorage(column: ColumnConfig, { storage, join }: SqlField, dialect: Dialect): void {
  const example = (text: string): string =>
    `For example: fields: { ${JSON.stringify(column.id)}: { storage: '${text}' } }.`
  if (
    (column.type === 'date' || column.type === 'dateTime') &&
    !DATE_STORAGES.includes(storage as DateStorage)
  ) {
    throw mistake(
      column,
      `must state its storage, one of: ${DATE_STORAGES.join(', ')}. ${example('timestamptz')}`,
    )
  }
  if (
    column.type !== 'multiOption' ||
    join ||
    storage === 'json' ||
    (storage === 'text' && column.cells?.separator) ||
    (storage === 'array' && dialect === postgres)
  )
    return
  throw mistake(
    column,
    `must state its storage: ${dialect === postgres ? 'array, ' : ''}json, or a join table. ${example('json')}`,
  )
}

function plainValue(operand: Operand, column: ColumnConfig, dialect: Dialect): Sql {
  if (column.type === 'option') return plainOption(operand, column, dialect)
  // The members of a list are read one by one.
  const isList = column.type === 'multiOption' && operand.storage !== 'text'
  return isList ? operand.sql : withoutEmptyWords(operand, column, dialect)
}

export function storedField(column: ColumnConfig, options: SqlOptions): StoredField {
  const dialect = dialectOf(options)
  const field = fieldOf(options, column)
  checkStorage(column, field, dialect)
  checkLabels(column, column.type === 'multiOption' ? field.join?.label : field.label)
  checkEmptyWords(column, field.storage)
  const zone = column.cells?.timeZone ?? 'UTC'
  if (column.type === 'date' && field.storage === 'timestamp' && zone !== 'UTC')
    throw mistake(
      column,
      `has days in ${zone}, and its timestamp could be in that zone or in UTC. Convert it in the field's name: { sql }, and give the storage as date or timestamptz.`,
    )
  const base = nameSql(field.name!, dialect)
  const operand: Operand = {
    sql: field.path ? dialect.jsonAt(base, field.path) : base,
    storage: field.storage,
    isFromJSON: Boolean(field.path),
    cells: column.cells,
  }
  return {
    ...operand,
    column,
    dialect,
    field,
    sql: field.join ? operand.sql : plainValue(operand, column, dialect),
    part(name) {
      const part = field.parts?.[name]
      if (part) return nameSql(part, dialect)
      throw mistake(
        column,
        `is kept in several columns. Name the one for "${name}" in its field's parts.`,
      )
    },
  }
}
