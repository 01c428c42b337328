import type { ReadScope } from '../../columns/read-scope.js'
import type { ColumnarIndex } from '../../engine/columnar-index.js'
import { rowPredicate } from '../../engine/predicate.js'
import type { Locks } from '../../formats/read-locks.js'
import { readTree } from '../../formats/read-tree.js'
import type { FiltersState } from '../../model/filters.js'
import { sameItems } from '../../model/same-value.js'
import { lockedPlan, type PlanPart, wholePlan } from '../../plan/lower.js'
import { hasAsyncCondition, widest } from '../async/async-plan.js'
import {
  type Answer,
  hasSameTopic,
  isSameQuestion,
  matchingRows,
  type Question,
  questionOf,
} from '../async/question.js'
import { findAgain } from '../async/row-identity.js'
import type { Derived } from './derived.js'

export interface MatchInputs<TData> {
  /** Given out in place of `rows` when all of them match. Nothing for tree data. */
  data: readonly TData[] | undefined
  rows: readonly TData[]
  /** Nothing under the server strategy, where `data` is already filtered. */
  index: ColumnarIndex<TData> | undefined
  scope: ReadScope
  locks: Locks
  filters: FiltersState
  applied: PlanPart[]
  /** Whether there are filters, and no columns yet to read them by. */
  awaitsColumns: boolean
  answer: Answer | undefined
}

interface Found<TData> {
  /** The matches. They are `matchingRows` too, unless that is the app's own array. */
  rows: readonly TData[]
  /** What the async operators are asked, if the filter has any. */
  question?: Question
  isPending: boolean
  error?: unknown
}

export interface Matches<TData> extends Found<TData> {
  matchingRows: TData[]
}

type Last<TData> = Derived<MatchInputs<TData>, Matches<TData>> | undefined

/** What to show while there is no answer for this data: the newest rows that the locks still allow. */
function interimRows<TData>(
  { rows, scope, locks, applied }: MatchInputs<TData>,
  answer: Answer | undefined,
  last: Last<TData>,
): TData[] {
  const lastShown = last?.inputs.locks === locks ? last.value.rows : []
  const isFresh = answer !== last?.inputs.answer
  const newest =
    isFresh && answer?.verdicts ? matchingRows(answer.question, answer.verdicts) : lastShown
  return findAgain(newest as TData[], rows).filter(rowPredicate(widest(lockedPlan(applied)), scope))
}

function find<TData>(inputs: MatchInputs<TData>, last: Last<TData>): Found<TData> {
  const { rows, index, scope, locks, filters, applied } = inputs
  if (inputs.awaitsColumns) {
    // An empty table is not pending: columns that are found in its data may never come.
    return index ? { rows: [], isPending: rows.length > 0 } : { rows, isPending: true }
  }
  if (!index || applied.length === 0) return { rows, isPending: false }
  const plan = wholePlan(applied)
  if (!hasAsyncCondition(plan)) return { rows: index.rows(plan), isPending: false }

  const question = questionOf(
    [locks.required, readTree(filters, scope).filters],
    plan,
    scope,
    index,
  )
  const answer =
    inputs.answer && hasSameTopic(inputs.answer.question, question) ? inputs.answer : undefined
  const isAnswered = answer !== undefined && isSameQuestion(answer.question, question)
  return {
    rows:
      isAnswered && answer.verdicts
        ? (matchingRows(question, answer.verdicts) as TData[])
        : interimRows(inputs, answer, last),
    question,
    isPending: !isAnswered,
    error: answer?.error,
  }
}

export function findMatches<TData>(inputs: MatchInputs<TData>, last: Last<TData>): Matches<TData> {
  const found = find(inputs, last)
  // Both, since the app may have changed the array that it was last handed.
  const isUnchanged =
    last && sameItems(last.value.rows, found.rows) && sameItems(last.value.matchingRows, found.rows)
  if (isUnchanged) return { ...found, matchingRows: last.value.matchingRows }
  return {
    ...found,
    matchingRows: (found.rows === inputs.rows
      ? (inputs.data ?? [...found.rows])
      : found.rows) as TData[],
  }
}
