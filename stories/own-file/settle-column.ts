import { type ColumnConfig, columnsFromSchema } from 'filterbar'
import {
  type Correction,
  type DataIssue,
  type Inference,
  type InferenceRequest,
  inferColumn,
  TYPES_ASKED,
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
  issues: DataIssue[]
  mixedUnits: string[]
}

/** Typed times are in the page's zone. It must be that of the cells, or a copied time would find another row. */
export function zoneOfTimes(columns: readonly TableColumn[]): string | undefined {
  return columns.find(({ config }) => config?.type === 'dateTime' && config.cells?.timeZone)?.config
    ?.cells?.timeZone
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

const infer = async (request: InferenceRequest, signal?: AbortSignal): Promise<Inference> =>
  request.cells.length < WORKER_ROWS ? inferColumn(request) : inferInWorker(request, signal)

/** Settles one column by itself, so that progress can be shown and a correction reads no other. */
export async function settleColumn(
  rows: readonly Row[],
  heading: string,
  correction: Correction = {},
  signal?: AbortSignal,
): Promise<TableColumn> {
  const request = { heading, cells: rows.map((row) => row[heading]), correction }
  const { schema, ...found } = await infer(request, signal)
  const holdsRows = request.cells.some((cell) => Array.isArray(cell) && cell.some(isObject))
  return { heading, config: columnsFromSchema<Row>(schema)[0], holdsRows, correction, ...found }
}

/** Answers each open question by the columns of the same kind, where they agree. */
export async function shareEvidence(
  rows: readonly Row[],
  columns: readonly TableColumn[],
  signal?: AbortSignal,
): Promise<TableColumn[]> {
  const settled = [...columns]
  const cellsOf = ({ heading }: TableColumn): unknown[] => rows.map((row) => row[heading])
  for (const [question, types] of Object.entries(TYPES_ASKED)) {
    const asks = ({ issues }: Pick<Inference, 'issues'>): boolean =>
      issues.some(({ reason }) => reason === question)
    const ofKind = columns.filter(({ config }) => config && types.includes(config.type))
    const open = ofKind.filter(asks)
    const others = ofKind.filter((column) => !asks(column) && !column.correction.answer)
    const [first] = open
    if (!first || others.length === 0) continue

    const beside = others.map((other): [string, unknown[]] => [other.heading, cellsOf(other)])
    const request = {
      heading: first.heading,
      cells: cellsOf(first),
      beside,
      correction: first.correction,
    }
    const together = await infer(request, signal)
    if (asks(together)) continue
    // A decimal point needs no setting.
    const answer = {
      question,
      locale: together.schema[0]?.cells?.locale ?? 'en-US',
      isShared: true,
    }
    for (const column of open) {
      const correction = { ...column.correction, answer }
      settled[columns.indexOf(column)] = await settleColumn(
        rows,
        column.heading,
        correction,
        signal,
      )
    }
  }
  return settled
}
