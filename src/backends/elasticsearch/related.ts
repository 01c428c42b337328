/** Conditions on `nested` rows. The engine can measure those only as a score, which has 7 digits: enough for a count alone. */
import type { ReadScope } from '../../columns/read-scope.js'
import type { Bounds, Leaf, Numeric } from '../../model/plan.js'
import { unsupported } from '../prepare.js'
import { needExpensive } from './cluster-limits.js'
import { scoreComparison } from './comparison.js'
import { primitiveQuery } from './compile.js'
import { isFilled } from './filled.js'
import { wholeBounds } from './numbers.js'
import { and, everything, not, nothing, or, type Query } from './queries.js'
import type { StoredField } from './stored-field.js'

/** The rows of a related column that pass a `where`. */
export interface RelatedRows {
  related: StoredField
  where: Query
}

export function hasSome({ related, where }: RelatedRows, test = everything()): Query {
  needExpensive(related.cluster)
  return { nested: { path: related.name, query: and(where, test), score_mode: 'none' } }
}

/** The ranges that a test of a measure asks for. Throws for one that is no such thing. */
function rangesIn(leaf: Leaf): Bounds[] {
  if (leaf.kind === 'range') return [leaf]
  if (leaf.kind !== 'in') throw unsupported('Elasticsearch')
  return (leaf.values as Numeric[]).map((value) => ({ min: value, max: value }))
}

export function countTest(
  leaf: Leaf,
  { related, where }: RelatedRows,
  fieldOf: (columnId: string) => StoredField,
): Query {
  needExpensive(related.cluster)
  const one = { constant_score: { filter: where } }
  const count = { nested: { path: related.name, query: one, score_mode: 'sum' } }
  const atLeast = (least: number): Query =>
    least > 0 ? { function_score: { query: count, min_score: least } } : everything()
  if (leaf.kind === 'empty') return nothing()
  if (leaf.kind === 'compare') return scoreComparison(leaf, count, fieldOf(leaf.otherId))
  const ranges = rangesIn(leaf).map(wholeBounds)
  return or(...ranges.map(({ min, max }) => and(atLeast(min), not(atLeast(max + 1)))))
}

/** The greatest cell is in a range if some cell is, and none is above it. Likewise the least. */
export function extremeTest(
  leaf: Leaf,
  aggregate: 'min' | 'max',
  rows: RelatedRows,
  cell: StoredField,
  scope: ReadScope,
): Query {
  if (leaf.kind === 'empty') return not(hasSome(rows, isFilled(cell)))
  const hasCellIn = (bounds: Bounds): Query =>
    hasSome(
      rows,
      primitiveQuery({ ...bounds, kind: 'range', columnId: cell.column.id }, cell, scope),
    )
  function hasCellBeyond({ min, max, excludeMin, excludeMax }: Bounds): Query {
    if (aggregate === 'max')
      return max === undefined ? nothing() : hasCellIn({ min: max, excludeMin: !excludeMax })
    return min === undefined ? nothing() : hasCellIn({ max: min, excludeMax: !excludeMin })
  }
  return or(...rangesIn(leaf).map((range) => and(hasCellIn(range), not(hasCellBeyond(range)))))
}
