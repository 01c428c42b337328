import { badRequest } from '../../../formats/read-request.js'
import { BYTE_ORDER_MARK, csvHeaders, csvLine } from '../../../formats/table/csv.js'
import { sortIn } from '../../../formats/table/read-params.js'
import { type Fields, isFields } from '../../../model/fields.js'
import type { FilterIssue } from '../../../model/issue.js'
import { isoDay } from '../../../values/wall-clock.js'
import { epochUnit } from '../../stored-values.js'
import type { Cell } from './cells.js'
import { withoutExcepted } from './except.js'
import { planFor } from './selection.js'
import type { Table } from './table.js'
import type { TableScope } from './table-options.js'
import { walkOf } from './walk.js'

export interface ExportScope extends TableScope {
  /** What the browser saves it as. Default: the table's name, with `.csv`. */
  fileName?: string
}

/** A `response` with the CSV, or one of status 400. */
export type ExportResult =
  { ok: true; response: Response } | { ok: false; response: Response; issues: FilterIssue[] }

const ROWS_IN_BATCH = 2000

/** A date that is kept as a count, or a boolean kept as 0 or 1, as a person would read it. */
function readable({ name, source }: Cell, row: Fields): unknown {
  const cell = row[name]
  if (!source.column || cell === null) return cell
  if (cell instanceof Date) return source.storage === 'date' ? isoDay(cell.getTime()) : cell
  const unit = epochUnit(source.storage)
  if (unit) return new Date(Number(cell) * unit).toJSON() ?? cell
  return source.column.type === 'boolean' && typeof cell === 'number' ? cell !== 0 : cell
}

/** That of a web request, or of Hono's. */
function signalOf(request: unknown): AbortSignal | undefined {
  if (request instanceof Request) return request.signal
  return isFields(request) && request.raw instanceof Request ? request.raw.signal : undefined
}

export async function exportRows(
  table: Table,
  request: unknown,
  scope: ExportScope,
): Promise<ExportResult> {
  const { cells, allowance, options } = table
  const planned = await planFor(table, { request, scope }, (selection) => {
    const walk = walkOf(withoutExcepted(selection), sortIn(selection.fields, allowance))
    return { walk, readFirst: walk.pendingStep(undefined, ROWS_IN_BATCH) }
  })
  if ('issues' in planned) return badRequest(planned.issues)
  const { walk, readFirst } = planned.plan
  const signal = signalOf(await request)
  const encoder = new TextEncoder()
  // Before the status is sent, so that a database that is down is an error and not an empty file.
  let step = await readFirst()

  function send(controller: ReadableStreamDefaultController<Uint8Array>, start = ''): void {
    const lines = step.rows.map((row) => csvLine(cells.map((cell) => readable(cell, row))))
    controller.enqueue(encoder.encode(start + lines.join('')))
    if (!step.position) controller.close()
  }

  const headings = cells.map(
    ({ name }) => table.stored.columns.list.find(({ id }) => id === name)?.displayName ?? name,
  )
  // A batch is read only when the one before has been taken. An error breaks off the download.
  const stream = new ReadableStream<Uint8Array>(
    {
      start: (controller) => send(controller, BYTE_ORDER_MARK + csvLine(headings)),
      async pull(controller) {
        signal?.throwIfAborted()
        step = await walk.pendingStep(step.position, ROWS_IN_BATCH)()
        send(controller)
      },
    },
    { highWaterMark: 0 },
  )
  const name = [options.from].flat().at(-1)
  const { fileName = `${typeof name === 'string' ? name : 'rows'}.csv` } = scope
  return { ok: true, response: new Response(stream, { headers: csvHeaders(fileName) }) }
}
