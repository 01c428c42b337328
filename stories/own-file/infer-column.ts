import {
  type ColumnDataType,
  type ColumnSchema,
  columnsFromData,
  type FilterIssue,
  toSchema,
} from 'filterbar/core'
import { mixedUnitsIn } from './mixed-units.js'

/** The locale that settles a question, which is an issue's `reason`. */
export interface Answer {
  question: string
  locale: string
  /** The other columns gave it, and not the person. */
  isShared?: boolean
}

/** What a person has said about a column. */
export interface Correction {
  type?: ColumnDataType
  answer?: Answer
  /** Of a related column: the answers about its own columns, by their paths from the row. */
  innerAnswers?: Record<string, Answer>
}

export const TYPES_ASKED: Record<string, ColumnDataType[]> = {
  undecidedDayOrder: ['date', 'dateTime'],
  undecidedDecimalSign: ['number', 'numberRange'],
}

/** An answer is set aside while the column has a type that it says nothing about. */
export const answerInForce = ({ type, answer }: Correction): Answer | undefined =>
  !type || TYPES_ASKED[answer?.question ?? '']?.includes(type) ? answer : undefined

export interface InferenceRequest {
  heading: string
  cells: unknown[]
  /** Other columns' cells, by heading, which may settle what these leave open. */
  beside?: [string, unknown[]][]
  correction: Correction
}

/** The `summary` is the message without its advice on code. */
export type DataIssue = FilterIssue & { summary: string }

export interface Inference {
  /** One column, or none where no type fits the cells. */
  schema: ColumnSchema[]
  issues: DataIssue[]
  mixedUnits: string[]
}

/** Takes and gives plain data, so that it can run in a worker. */
export function inferColumn({
  heading,
  cells,
  beside = [],
  correction,
}: InferenceRequest): Inference {
  const { type } = correction
  const answer = answerInForce(correction)
  const override = { type, cells: answer && { locale: answer.locale } }
  const inner = Object.entries((!type && correction.innerAnswers) || {}).map(
    ([path, { locale }]) => [path, { cells: { locale } }],
  )
  const cellsBeside = (row: number): object | undefined =>
    beside.length > 0 ? Object.fromEntries(beside.map(([key, all]) => [key, all[row]])) : undefined
  const issues: DataIssue[] = []
  const columns = columnsFromData(
    cells.map((cell, row) => ({ [heading]: cell, ...cellsBeside(row) })),
    {
      related: true,
      overrides: type || answer ? { [heading]: override } : Object.fromEntries(inner),
      onIssue: (issue) => issues.push(issue),
    },
  )
  const schema = toSchema(columns)
    .filter(({ id }) => !beside.some(([key]) => key === id))
    .map((column) => ({ ...column, displayName: heading }))
  return { schema, issues, mixedUnits: mixedUnitsIn(cells, schema[0]) }
}
