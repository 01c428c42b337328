import type { ReadScope } from '../../columns/read-scope.js'
import type { ColumnarIndex } from '../../engine/columnar-index.js'
import type { Locks } from '../../formats/read-locks.js'
import type { FiltersState } from '../../model/filters.js'
import { sameItems } from '../../model/same-value.js'
import type { PlanPart } from '../../plan/lower.js'
import type { Answer, Question } from '../async/question.js'
import type { Engine } from '../engine.js'
import type { Derived } from './derived.js'

export interface MatchInputs<TData> {
  /** Given out in place of `rows` when all of them match. Nothing for tree data. */
  data: readonly TData[] | undefined
  rows: readonly TData[]
  engine: Engine | undefined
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

export interface Found<TData> {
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

export type LastMatches<TData> = Derived<MatchInputs<TData>, Matches<TData>> | undefined

function find<TData>(inputs: MatchInputs<TData>, last: LastMatches<TData>): Found<TData> {
  const { rows, engine, index, applied } = inputs
  if (inputs.awaitsColumns) {
    // An empty table is not pending: columns that are found in its data may never come.
    return index ? { rows: [], isPending: rows.length > 0 } : { rows, isPending: true }
  }
  if (!engine || !index || applied.length === 0) return { rows, isPending: false }
  return engine.matchRows(index, inputs, last)
}

export function findMatches<TData>(
  inputs: MatchInputs<TData>,
  last: LastMatches<TData>,
): Matches<TData> {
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
