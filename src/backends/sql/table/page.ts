import type { PageQuestion } from '../../../formats/table/read-params.js'
import type { Fields } from '../../../model/fields.js'
import type { Select } from '../select.js'
import { isJoinedList, pendingLists } from './joined-lists.js'
import type { Pending } from './run.js'
import type { Selection } from './selection.js'

/** The rows of one page, with the names that `select` gives. */
export function pendingPage(
  { table, where, read }: Selection,
  question: PageQuestion,
): Pending<Fields[]> {
  const { cells, from, ordering } = table
  const page: Select = {
    columns: Object.assign({}, ...cells.map(({ columns }) => columns)),
    from,
    where,
    order: ordering.keysFor(question.sort),
    slice: question,
  }
  const readRecords = read(page)
  const listReaders = cells.map(({ source }) =>
    source.column && isJoinedList(source) ? pendingLists(source, page, read) : undefined,
  )
  return async () => {
    const [records, lists] = await Promise.all([
      readRecords(),
      Promise.all(listReaders.map((readLists) => readLists?.())),
    ])
    const rowOf = (record: Fields): [string, unknown][] =>
      cells.map((cell, place) => {
        const value = cell.read(record)
        return [cell.name, lists[place]?.(value) ?? value]
      })
    return records.map((record) => Object.fromEntries(rowOf(record)))
  }
}
