import { columnPaths, idAlong } from '../../columns/column-path.js'
import { nameInside } from '../../columns/measure.js'
import { BYTE_ORDER_MARK, csvHeaders, csvLine } from '../../formats/table/csv.js'
import { type Fields, isFields } from '../../model/fields.js'
import type { FilterIssue } from '../../model/issue.js'
import type { Walk } from './cursor-page.js'
import type { Pending } from './request.js'
import type { CommonTable } from './table.js'

/** A `response` with the CSV, or one of status 400. */
export type ExportResult =
  { ok: true; response: Response } | { ok: false; response: Response; issues: FilterIssue[] }

export interface CsvFile {
  fileName: string
  /** What each row has. */
  names: string[]
  /** For each of the names, the cell as a person would read it. */
  cellsOf(row: Fields): unknown[]
}

const ROWS_IN_BATCH = 2000

/** That of a web request, or of Hono's. */
function signalOf(request: unknown): AbortSignal | undefined {
  if (request instanceof Request) return request.signal
  return isFields(request) && request.raw instanceof Request ? request.raw.signal : undefined
}

export function pendingExport<TPosition>(
  { stored }: CommonTable,
  request: unknown,
  { pendingStep }: Walk<TPosition>,
  { fileName, names, cellsOf }: CsvFile,
): Pending<ExportResult> {
  const readFirst = pendingStep(undefined, ROWS_IN_BATCH)
  const paths = columnPaths(stored.columns.list)
  const headings = names.map((name) => {
    const path = paths.find((columns) => idAlong(columns) === name)
    return path?.map(({ displayName }) => displayName).reduce(nameInside) ?? name
  })
  return async () => {
    const signal = signalOf(await request)
    const encoder = new TextEncoder()
    // Before the status is sent, so that a database that is down is an error and not an empty file.
    let step = await readFirst()

    function send(controller: ReadableStreamDefaultController<Uint8Array>, start = ''): void {
      const lines = step.rows.map((row) => csvLine(cellsOf(row)))
      controller.enqueue(encoder.encode(start + lines.join('')))
      if (!step.position) controller.close()
    }

    // A batch is read only when the one before has been taken. An error breaks off the download.
    const stream = new ReadableStream<Uint8Array>(
      {
        start: (controller) => send(controller, BYTE_ORDER_MARK + csvLine(headings)),
        async pull(controller) {
          signal?.throwIfAborted()
          step = await pendingStep(step.position, ROWS_IN_BATCH)()
          send(controller)
        },
      },
      { highWaterMark: 0 },
    )
    return { ok: true, response: new Response(stream, { headers: csvHeaders(fileName) }) }
  }
}
