import { type ColumnConfig, columnsFromSchema, type FilterIssue } from 'filterbar'
import {
  type Correction,
  type Inference,
  type InferenceRequest,
  inferColumn,
} from './infer-column.js'
import { isObject } from './read/find-rows.js'
import type { Row } from './read/table.js'

/** With fewer rows, starting a worker takes longer than the work. */
const WORKER_ROWS = 50_000

export interface TableColumn {
  heading: string
  /** Absent where no type fits the cells. The column is still shown and downloaded. */
  config: ColumnConfig<Row> | undefined
  /** Whether the cells are lists of objects, whatever type has been chosen. */
  holdsRows: boolean
  correction: Correction
  issues: FilterIssue[]
}

function inferInWorker(request: InferenceRequest, signal?: AbortSignal): Promise<Inference> {
  const worker = new Worker(new URL('./infer-column.worker.ts', import.meta.url), {
    type: 'module',
  })
  return new Promise<Inference>((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data)
    worker.onerror = ({ message }) => reject(new Error(message ?? 'The worker did not start.'))
    signal?.addEventListener('abort', () => reject(signal.reason))
    worker.postMessage(request)
  }).finally(() => worker.terminate())
}

/** Settles one column by itself, so that progress can be shown and a correction reads no other. */
export async function settleColumn(
  rows: readonly Row[],
  heading: string,
  correction: Correction = {},
  signal?: AbortSignal,
): Promise<TableColumn> {
  const request = { heading, cells: rows.map((row) => row[heading]), correction }
  const { schema, issues } =
    rows.length < WORKER_ROWS ? inferColumn(request) : await inferInWorker(request, signal)
  const holdsRows = request.cells.some((cell) => Array.isArray(cell) && cell.some(isObject))
  return { heading, config: columnsFromSchema<Row>(schema)[0], holdsRows, correction, issues }
}
