/** A filter column, and its storage, from a column of Drizzle. */
import type { Column } from 'drizzle-orm'
import { nameFromId } from '../../columns/complete-config.js'
import type { ColumnOption } from '../../columns/config.js'
import type { ColumnDataType } from '../../model/filters.js'
import { ARRAY_STORAGES, type SqlField } from '../sql/options.js'

/** What only some kinds of column have. */
type AnyColumn = Column & {
  baseColumn?: Column
  enum?: { enumName: string; schema?: string }
  mode?: string
}

type Storage = SqlField['storage']

const INTEGER = /^(tiny|small|medium|big)?(int|integer|serial)\b/
const FRACTION = /^(numeric|decimal|real|float|double|money|year)\b/
const TEXT = /^((tiny|medium|long|ci)?text|(var)?char|uuid)\b/

const sqlTypeOf = (column: Column): string => column.getSQLType().toLowerCase()

function dateStorageOf(column: AnyColumn): Storage {
  const type = sqlTypeOf(column)
  if (column.mode === 'timestamp') return 'epoch-s'
  if (column.mode === 'timestamp_ms') return 'epoch-ms'
  if (type === 'date') return 'date'
  // Drizzle writes and reads MySQL's TIMESTAMP as UTC too, whatever the connection's zone.
  if (/^(timestamp|datetime)\b/.test(type))
    return type.endsWith('with time zone') ? 'timestamptz' : 'timestamp'
  return undefined
}

/** Nothing where the schema does not tell, as for JSON. */
export function typeOf(column: AnyColumn): ColumnDataType | undefined {
  const type = sqlTypeOf(column)
  if (column.baseColumn) {
    const member = typeOf(column.baseColumn)
    return member === 'text' || member === 'option' || member === 'number'
      ? 'multiOption'
      : undefined
  }
  if (column.enumValues?.length) return 'option'
  if (column.dataType === 'boolean') return 'boolean'
  if (column.dataType === 'json') return undefined
  if (dateStorageOf(column)) return type === 'date' ? 'date' : 'dateTime'
  if (/^time( ?\(\d\))?$/.test(type)) return 'time'
  if (INTEGER.test(type) || FRACTION.test(type)) return 'number'
  return TEXT.test(type) ? 'text' : undefined
}

/** An enum's values, with labels made from them: `on_hold` is "On hold". */
export function optionsOf({ enumValues, baseColumn }: AnyColumn): ColumnOption[] | undefined {
  const values = (baseColumn ?? { enumValues }).enumValues
  return values?.length ? values.map((value) => ({ value, label: nameFromId(value) })) : undefined
}

function optionStorageOf(column: AnyColumn): Storage {
  const type = sqlTypeOf(column)
  if (column.enum) {
    const { schema, enumName } = column.enum
    return { enum: schema ? [schema, enumName] : enumName }
  }
  if (type === 'uuid' || type === 'citext') return type
  return INTEGER.test(type) ? 'integer' : undefined
}

function listStorageOf(column: AnyColumn): Storage {
  if (!column.baseColumn) return column.dataType === 'json' ? 'json' : undefined
  const array = `${sqlTypeOf(column.baseColumn).replace(/\(.*/, '')}[]`
  return ARRAY_STORAGES.find((storage) => storage === array) ?? 'array'
}

/** For a filter column of this type, which the app may have chosen. */
export function storageOf(column: AnyColumn, type: ColumnDataType): Storage {
  if (type === 'option') return optionStorageOf(column)
  if (type === 'multiOption') return listStorageOf(column)
  if (type !== 'date' && type !== 'dateTime') return undefined
  const asText = type === 'date' ? 'date' : 'iso'
  return dateStorageOf(column) ?? (TEXT.test(sqlTypeOf(column)) ? asText : undefined)
}
