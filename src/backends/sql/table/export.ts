import { badRequest } from '../../../formats/read-request.js'
import { sortIn } from '../../../formats/table/read-params.js'
import type { Fields } from '../../../model/fields.js'
import { isoDay } from '../../../values/wall-clock.js'
import { epochUnit } from '../../stored-values.js'
import { type ExportResult, pendingExport } from '../../table/export.js'
import type { Cell } from './cells.js'
import { withoutExcepted } from './except.js'
import { planFor } from './selection.js'
import type { Table } from './table.js'
import type { TableScope } from './table-options.js'
import { walkOf } from './walk.js'

/** What holds for one export. */
export interface ExportScope extends TableScope {
  /** What the browser saves it as. Default: the table's name, with `.csv`. */
  fileName?: string
}

/** A date that is kept as a count, or a boolean kept as 0 or 1, as a person would read it. */
function readable({ name, source }: Cell, row: Fields): unknown {
  const cell = row[name]
  if (!source.column || cell === null) return cell
  if (cell instanceof Date) return source.storage === 'date' ? isoDay(cell.getTime()) : cell
  const unit = epochUnit(source.storage)
  if (unit) return new Date(Number(cell) * unit).toJSON() ?? cell
  return source.column.type === 'boolean' && typeof cell === 'number' ? cell !== 0 : cell
}

export async function exportRows(
  table: Table,
  request: unknown,
  scope: ExportScope,
): Promise<ExportResult> {
  const { cells, allowance, options } = table
  const name = [options.from].flat().at(-1)
  const planned = await planFor(table, { request, scope }, (selection) => {
    const { fileName = `${typeof name === 'string' ? name : 'rows'}.csv` } = scope
    const walk = walkOf(withoutExcepted(selection), sortIn(selection.fields, allowance))
    return pendingExport(table, request, walk, {
      fileName,
      names: cells.map((cell) => cell.name),
      cellsOf: (row) => cells.map((cell) => readable(cell, row)),
    })
  })
  return 'issues' in planned ? badRequest(planned.issues) : planned.plan()
}
