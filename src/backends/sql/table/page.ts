import type { ColumnConfig } from '../../../columns/config.js'
import type { PageQuestion } from '../../../formats/table/read-params.js'
import { attempt } from '../../../model/attempt.js'
import type { Fields } from '../../../model/fields.js'
import { mistake } from '../../prepare.js'
import { holdsNumbers } from '../../stored-values.js'
import { dialectOf } from '../dialects.js'
import { join, raw, type Sql, sql } from '../fragment.js'
import { fromSql } from '../names.js'
import { isJoinedList, linkText, pendingLists } from './joined-lists.js'
import { firstRelated, orderSql } from './order.js'
import { type Pending, pendingRows, sliceSql } from './run.js'
import { type Source, selectedNames, sourceOf } from './sources.js'
import type { QueryTableOptions } from './table-options.js'

/**
 * The app's names would hide the table's own in ORDER BY, and on some databases in WHERE. With no
 * underscore, a driver that turns names into camel case leaves it alone.
 */
const aliasAt = (place: number): string => `filterbar${place}`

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
function typedCell(cell: unknown, source: Source): unknown {
  if (!source.column || cell === null) return cell
  const { column, storage, isFromJSON } = source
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

/** The rows of one page, with the names that `select` gives. */
export function pendingPage(
  question: PageQuestion,
  where: Sql,
  columns: readonly ColumnConfig[],
  options: QueryTableOptions,
): Pending<Fields[]> {
  const names = selectedNames(options)
  const sources = names.map((name) => sourceOf(name, columns, options))
  const selected = sources.map(
    (source, place) => sql`${selectedSql(source)} AS ${raw(aliasAt(place))}`,
  )
  const from = fromSql(options.from, dialectOf(options))
  const order = orderSql(question.sort, columns, options)
  const page = sql`${from} WHERE ${where} ORDER BY ${order} ${sliceSql(question)}`
  const readRecords = pendingRows(sql`SELECT ${join(selected, ', ')} FROM ${page}`, options)
  const listReaders = sources.map((source) =>
    source.column && isJoinedList(source) ? pendingLists(source, page, options) : undefined,
  )
  return async () => {
    const [records, lists] = await Promise.all([
      readRecords(),
      Promise.all(listReaders.map((read) => read?.())),
    ])
    function cellIn(record: Fields, place: number): unknown {
      const cell = record[aliasAt(place)]
      return lists[place]?.(cell) ?? typedCell(cell, sources[place]!)
    }
    return records.map((record) =>
      Object.fromEntries(names.map((name, place) => [name, cellIn(record, place)])),
    )
  }
}
