import type { PageQuestion } from '../../../formats/table/read-params.js'
import type { Fields } from '../../../model/fields.js'
import type { Pending } from '../../table/request.js'
import type { Select } from '../select.js'
import { isJoinedList, readLists } from './joined-lists.js'
import type { Selection } from './selection.js'

/** The matching rows, in no order. */
export function rowSelect({ table: { cells, from }, where }: Selection): Select {
  return { columns: Object.assign({}, ...cells.map(({ columns }) => columns)), from, where }
}

/** The records of a `rowSelect`, with the names that `select` gives. `page` must find the same rows again. */
export async function rowsOf(
  { table: { cells }, read }: Selection,
  records: Fields[],
  page: Select,
): Promise<Fields[]> {
  const lists = await Promise.all(
    cells.map(({ source }) =>
      source.column && isJoinedList(source) ? readLists(source, page, read) : undefined,
    ),
  )
  const entriesOf = (record: Fields): [string, unknown][] =>
    cells.map((cell, place) => {
      const value = cell.read(record)
      return [cell.name, lists[place]?.(value) ?? value]
    })
  return records.map((record) => Object.fromEntries(entriesOf(record)))
}

/** A page by its number. */
export function pendingPage(
  selection: Selection,
  { sort, limit, offset }: PageQuestion,
): Pending<{ rows: Fields[] }> {
  const order = selection.table.ordering.termsFor(sort)
  const page = { ...rowSelect(selection), order, slice: { limit, offset } }
  const readRecords = selection.read(page)
  return async () => ({ rows: await rowsOf(selection, await readRecords(), page) })
}
