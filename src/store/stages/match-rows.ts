import type { ColumnarIndex } from '../../engine/columnar-index.js'
import { rowPredicate } from '../../engine/predicate.js'
import { readTree } from '../../formats/read-tree.js'
import { lockedPlan, wholePlan } from '../../plan/lower.js'
import { hasAsyncCondition, replaceAsync, widest } from '../async/async-plan.js'
import {
  type Answer,
  hasSameTopic,
  isSameQuestion,
  type Question,
  questionOf,
  type Verdicts,
} from '../async/question.js'
import { findAgain } from '../async/row-identity.js'
import type { Found, LastMatches, MatchInputs } from './matches.js'

function matchingRows({ plan, scope, candidates, calls }: Question, verdicts: Verdicts): unknown[] {
  const answered = replaceAsync(plan, (condition) => {
    const turn = calls.findIndex((call) => call.condition === condition)
    const matches = new Set(calls[turn]!.rows.filter((_, place) => verdicts[turn]![place]))
    const test = () => (_: unknown, row: unknown) => matches.has(row)
    return { ...condition, operator: { name: condition.operator.name, test } }
  })
  return candidates.filter(rowPredicate(answered, scope))
}

/** What to show while there is no answer for this data: the newest rows that the locks still allow. */
function interimRows<TData>(
  { rows, scope, locks, applied }: MatchInputs<TData>,
  answer: Answer | undefined,
  last: LastMatches<TData>,
): TData[] {
  const lastShown = last?.inputs.locks === locks ? last.value.rows : []
  const isFresh = answer !== last?.inputs.answer
  const newest =
    isFresh && answer?.verdicts ? matchingRows(answer.question, answer.verdicts) : lastShown
  return findAgain(newest as TData[], rows).filter(rowPredicate(widest(lockedPlan(applied)), scope))
}

/** Asks the index, and for async operators their last answer too. */
export function matchRows<TData>(
  index: ColumnarIndex<TData>,
  inputs: MatchInputs<TData>,
  last: LastMatches<TData>,
): Found<TData> {
  const { scope, locks, filters, applied } = inputs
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
