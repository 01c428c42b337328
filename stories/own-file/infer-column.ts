import {
  type ColumnDataType,
  type ColumnSchema,
  columnsFromData,
  type FilterIssue,
  toSchema,
} from 'filterbar/core'

/** The locale that settles a question, which is an issue's `reason`. */
export interface Answer {
  question: string
  locale: string
}

/** What a person has said about a column. */
export interface Correction {
  type?: ColumnDataType
  answer?: Answer
  /** Of a related column: the answers about its own columns, by their paths from the row. */
  innerAnswers?: Record<string, Answer>
}

const TYPES_ASKED: Record<string, ColumnDataType[]> = {
  undecidedDayOrder: ['date', 'dateTime'],
  undecidedDecimalSign: ['number', 'numberRange'],
}

/** An answer is set aside while the column has a type that it says nothing about. */
export const answerInForce = ({ type, answer }: Correction): Answer | undefined =>
  !type || TYPES_ASKED[answer?.question ?? '']?.includes(type) ? answer : undefined

export interface InferenceRequest {
  heading: string
  cells: unknown[]
  correction: Correction
}

export interface Inference {
  /** One column, or none where no type fits the cells. */
  schema: ColumnSchema[]
  issues: FilterIssue[]
}

/** Takes and gives plain data, so that it can run in a worker. */
export function inferColumn({ heading, cells, correction }: InferenceRequest): Inference {
  const { type } = correction
  const answer = answerInForce(correction)
  const override = { type, cells: answer && { locale: answer.locale } }
  const inner = Object.entries((!type && correction.innerAnswers) || {}).map(
    ([path, { locale }]) => [path, { cells: { locale } }],
  )
  const issues: FilterIssue[] = []
  const columns = columnsFromData(
    cells.map((cell) => ({ [heading]: cell })),
    {
      related: true,
      overrides: type || answer ? { [heading]: override } : Object.fromEntries(inner),
      onIssue: (issue) => issues.push(issue),
    },
  )
  return {
    schema: toSchema(columns).map((column) => ({ ...column, displayName: heading })),
    issues,
  }
}
