import { attempt } from '../../../model/attempt.js'
import type { Fields } from '../../../model/fields.js'
import { plainDigits } from '../../../values/number.js'
import { mistake } from '../../prepare.js'
import { holdsNumbers } from '../../stored-values.js'
import type { DateOperand } from '../dialect.js'
import type { Sql } from '../fragment.js'
import { nameSql } from '../names.js'
import { holdsTimestamps, type StoredField } from '../stored-field.js'
import type { TableDialect } from './dialects/table-dialect.js'
import { firstRelated } from './first-related.js'
import { isJoinedList, linkText } from './joined-lists.js'
import type { SchemaField, Source } from './sources.js'

/** How one field of a row is selected, and read from the driver's record. */
export interface Cell {
  name: string
  source: Source
  columns: Record<string, Sql>
  read(record: Fields): unknown
}

/** What to select for a name, and how to read what the driver gives for that. */
interface Selected {
  sql: Sql
  read(cell: unknown): unknown
}

const asGiven = (cell: unknown): unknown => cell

/** A database gives what is in JSON as text. */
function typedCell(cell: unknown, { column, storage, isFromJSON }: StoredField): unknown {
  if (storage === 'json' && typeof cell === 'string') {
    const list = attempt(() => JSON.parse(cell))
    return Array.isArray(list) ? list : []
  }
  if (!isFromJSON) return cell
  if (column.type === 'boolean') return /^ *(t|y|on|1)/i.test(`${cell}`)
  const isNumber = holdsNumbers(column, storage)
  // An integer that a number would round stays text.
  return isNumber && Math.abs(Number(cell)) <= Number.MAX_SAFE_INTEGER ? Number(cell) : cell
}

function selectedValue(stored: StoredField, { moment }: TableDialect): Selected {
  // A driver would make a day its midnight in the server's zone, which JSON shows as the day before.
  if (stored.storage === 'date') return { sql: stored.dialect.asText(stored.sql), read: asGiven }
  const inOwnZone = holdsTimestamps(stored) && moment?.(stored as DateOperand)
  return inOwnZone || { sql: stored.sql, read: (cell) => typedCell(cell, stored) }
}

function selected(source: Source, dialect: TableDialect, own: SchemaField | undefined): Selected {
  if (!source.column) return { sql: source.sql, read: own?.read ?? asGiven }
  const { relation } = source
  if (own && relation)
    return { sql: firstRelated(source, relation.column(own.name)), read: own.read }
  if (own) return { sql: nameSql(own.name, source.dialect), read: own.read }
  if (source.field.parts)
    throw mistake(source.column, 'is kept in several columns. List those in select, in its place.')
  if (isJoinedList(source)) return { sql: linkText(source), read: asGiven }
  const value = selectedValue(source, dialect)
  return relation ? { ...value, sql: firstRelated(source, value.sql) } : value
}

function mayBeLongNumber({ column }: Source): boolean {
  return !column || column.type === 'number' || column.type === 'option' || column.type === 'text'
}

// Any number of at most this many digits survives as a double.
const SAFE_DIGITS = 15

/** The database's own digits, if the driver's number is not them. */
function unrounded(cell: unknown, digits: unknown): unknown {
  if (typeof cell !== 'number' || typeof digits !== 'string' || !/^-?[\d.]+$/.test(digits))
    return cell
  if (Math.abs(cell) > Number.MAX_SAFE_INTEGER) return digits
  const isLong = digits.replace(/^[-0.]+|\./g, '').length > SAFE_DIGITS
  return isLong && digits !== plainDigits(cell) ? digits : cell
}

/** JSON has no bigint. */
function withoutBigints(cell: unknown): unknown {
  if (Array.isArray(cell)) return cell.map(withoutBigints)
  return typeof cell === 'bigint' ? `${cell}` : cell
}

export function cellOf(
  name: string,
  place: number,
  source: Source,
  dialect: TableDialect,
  own: SchemaField | undefined,
): Cell {
  // The app's names would hide the table's own in ORDER BY, and on some databases in WHERE.
  const [alias, digitsAlias] = [`filterbar${place}`, `filterbardigits${place}`]
  const { sql, read } = selected(source, dialect, own)
  const { value = sql, digits } = (mayBeLongNumber(source) && dialect.unrounded?.(sql)) || {}
  return {
    name,
    source,
    columns: { [alias]: value, ...(digits && { [digitsAlias]: digits }) },
    read(record) {
      const cell = record[alias]
      return cell === null ? null : withoutBigints(read(unrounded(cell, record[digitsAlias])))
    },
  }
}
