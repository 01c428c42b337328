import type { ReadScope } from '../../columns/read-scope.js'
import type { ColumnarIndex } from '../../engine/columnar-index.js'
import { contentsOf } from '../../model/contents.js'
import { allOf, complementOf, type Plan } from '../../model/plan.js'
import { sameItems, sameValue } from '../../model/same-value.js'
import { type AsyncCondition, asyncConditionsIn, widest } from './async-plan.js'

/** One call of an async operator. */
interface Call {
  condition: AsyncCondition
  rows: unknown[]
}

/** All that a filter's async operators are asked, over one version of the data. */
export interface Question {
  /** The locks and filters, in a form that neither the clock nor a draft changes. */
  topic: unknown
  plan: Plan
  scope: ReadScope
  /** The rows that could match. */
  candidates: unknown[]
  calls: Call[]
  /** What the calls' rows held when they were asked about. */
  contents: unknown[]
}

/** For each call, whether each of its rows matched. By place, so that it also fits copies of the rows. */
export type Verdicts = boolean[][]

export interface Answer {
  question: Question
  /** Nothing if an operator failed. */
  verdicts?: Verdicts
  error?: unknown
}

export function questionOf(
  topic: unknown,
  plan: Plan,
  scope: ReadScope,
  index: ColumnarIndex<unknown>,
): Question {
  const possible = widest(plan)
  const calls = asyncConditionsIn(plan).map((condition) => {
    const isFilled = complementOf({ kind: 'empty', columnId: condition.columnId })
    return { condition, rows: index.rows(allOf([possible, isFilled])) }
  })
  return {
    topic: [topic, calls.map(({ condition }) => condition.operator.testAsync)],
    plan,
    scope,
    candidates: index.rows(possible),
    calls,
    contents: contentsOf(calls.map(({ rows }) => rows)),
  }
}

export function hasSameTopic(a: Question, b: Question): boolean {
  return sameValue(a.topic, b.topic)
}

/**
 * Rows are compared by what they hold. An app that copies its rows on each render would otherwise
 * be asked again by the very render that shows the answer.
 */
export function isSameQuestion(a: Question, b: Question): boolean {
  return hasSameTopic(a, b) && sameItems(a.contents, b.contents)
}

export function ask({ calls }: Question, signal: AbortSignal): Promise<Verdicts> {
  return Promise.all(
    calls.map(async ({ condition: { operator, values, columnId }, rows }) => {
      if (rows.length === 0) return []
      // A copy, since the operator may sort what it is given.
      const given = [...rows] as never[]
      const matches = new Set<unknown>(
        await operator.testAsync!(values, given, { signal, columnId }),
      )
      return rows.map((row) => matches.has(row))
    }),
  )
}
