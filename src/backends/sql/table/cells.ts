import { attempt } from '../../../model/attempt.js'
import type { Fields } from '../../../model/fields.js'
import { mistake } from '../../prepare.js'
import { holdsNumbers } from '../../stored-values.js'
import type { Sql } from '../fragment.js'
import type { StoredField } from '../stored-field.js'
import { firstRelated } from './first-related.js'
import { isJoinedList, linkText } from './joined-lists.js'
import type { Source } from './sources.js'

/** How one field of a row is selected, and read from the driver's record. */
export interface Cell {
  name: string
  source: Source
  columns: Record<string, Sql>
  read(record: Fields): unknown
}

function selectedSql(source: Source): Sql {
  if (!source.column) return source.sql
  const { column, dialect, field, relation, storage } = source
  if (field.parts)
    throw mistake(column, 'is kept in several columns. List those in select, in its place.')
  if (relation && isJoinedList(source)) return linkText(source)
  const value = relation ? firstRelated(source, source.sql, false) : source.sql
  // A driver would make a day its midnight in the server's zone, which JSON shows as the day before.
  return storage === 'date' ? dialect.asText(value) : value
}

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

export function cellOf(name: string, place: number, source: Source): Cell {
  // The app's names would hide the table's own in ORDER BY, and on some databases in WHERE.
  const alias = `filterbar${place}`
  return {
    name,
    source,
    columns: { [alias]: selectedSql(source) },
    read({ [alias]: cell }) {
      return !source.column || cell === null || isJoinedList(source)
        ? cell
        : typedCell(cell, source)
    },
  }
}
