import type { ReadScope } from '../../columns/read-scope.js'
import { isGroup, type Leaf, type Plan, type Related } from '../../model/plan.js'
import { unsupported } from '../prepare.js'
import { comparisonQuery } from './comparison.js'
import { primitiveQuery } from './compile.js'
import { and, not, or, type Query } from './queries.js'
import { countTest, extremeTest, hasSome } from './related.js'
import { fieldInside, type StoredField } from './stored-field.js'

type FieldOf = (columnId: string) => StoredField

function joined(plan: Plan, leafQuery: (leaf: Leaf) => Query): Query {
  if (plan.kind === 'not') return not(joined(plan.plan, leafQuery))
  if (!isGroup(plan)) return leafQuery(plan)
  const members = plan.plans.map((member) => joined(member, leafQuery))
  return (plan.kind === 'and' ? and : or)(...members)
}

function relatedQuery(
  { columnId, where, measure }: Related,
  scope: ReadScope,
  fieldOf: FieldOf,
): Query {
  const related = fieldOf(columnId)
  const rows = { related, where: planQuery(where, scope, fieldInside(related)) }
  if (!measure) return hasSome(rows)
  const { aggregate, of, test } = measure
  if (aggregate === 'count') return joined(test, (leaf) => countTest(leaf, rows, fieldOf))
  if (aggregate !== 'min' && aggregate !== 'max') throw unsupported('Elasticsearch')
  const cell = fieldInside(related)(of!)
  return joined(test, (leaf) => extremeTest(leaf, aggregate, rows, cell, scope))
}

export function planQuery(plan: Plan, scope: ReadScope, fieldOf: FieldOf): Query {
  return joined(plan, (leaf) => {
    if (leaf.kind === 'related') return relatedQuery(leaf, scope, fieldOf)
    const stored = fieldOf(leaf.columnId)
    return leaf.kind === 'compare'
      ? comparisonQuery(leaf, stored, fieldOf(leaf.otherId))
      : primitiveQuery(leaf, stored, scope)
  })
}
