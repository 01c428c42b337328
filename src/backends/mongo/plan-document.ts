import { type MeasureColumn, measureColumn } from '../../columns/measure.js'
import { type ReadScope, scopeInside } from '../../columns/read-scope.js'
import { isGroup, type Leaf, type Plan, type Related } from '../../model/plan.js'
import { optionsInside } from '../prepare.js'
import { asExpression, renamed } from './as-expression.js'
import { comparisonDocument } from './comparison.js'
import { primitiveDocument } from './compile.js'
import { and, not, or } from './documents.js'
import { holds } from './expressions.js'
import type { MongoDocument, MongoOptions } from './options.js'
import { isMeasuredInDays, measuredCell, measureOf, relatedRows } from './related.js'
import { type StoredField, storedField } from './stored-field.js'

/** The path that a measure is tested under, until the variable that holds it takes its place. */
const MEASURE = 'filterbar_measure'

function relatedDocument(
  { columnId, where, measure }: Related,
  scope: ReadScope,
  options: MongoOptions,
): MongoDocument {
  const related = storedField(scope.columns.get(columnId), options)
  const [inside, innerOptions] = [
    scopeInside(scope, columnId),
    optionsInside(options, related.column),
  ]
  const rows = relatedRows(related, planDocument(where, inside, innerOptions))
  if (!measure) return holds({ $gt: [{ $size: rows }, 0] })

  const cell =
    measure.of === undefined ? undefined : storedField(inside.columns.get(measure.of), innerOptions)
  const column = measureColumn(related.column, measure, scope.columns) as MeasureColumn
  const storage = cell && isMeasuredInDays(cell) ? 'date' : undefined
  const measured = storedField(column, { fields: { [columnId]: { name: MEASURE, storage } } })
  const test = documentOf(measure.test, scope, options, measured)
  return holds({
    $let: {
      vars: { measure: measureOf(measure, rows, cell && measuredCell(cell, inside)) },
      in: renamed(asExpression(test), (path) => (path === MEASURE ? '$$measure' : `$${path}`)),
    },
  })
}

/** `measured` is what the plan tests, if it is the test of a measure. */
function documentOf(
  plan: Plan,
  scope: ReadScope,
  options: MongoOptions,
  measured?: StoredField,
): MongoDocument {
  const fieldOf = (id: string): StoredField => storedField(scope.columns.get(id), options)
  function leafDocument(leaf: Leaf): MongoDocument {
    if (leaf.kind === 'related') return relatedDocument(leaf, scope, options)
    const stored = measured ?? fieldOf(leaf.columnId)
    return leaf.kind === 'compare'
      ? comparisonDocument(leaf, stored, fieldOf(leaf.otherId), scope)
      : primitiveDocument(leaf, stored, scope)
  }
  const memberDocument = (member: Plan): MongoDocument =>
    documentOf(member, scope, options, measured)
  if (plan.kind === 'not') return not(memberDocument(plan.plan))
  if (!isGroup(plan)) return leafDocument(plan)
  return (plan.kind === 'and' ? and : or)(...plan.plans.map(memberDocument))
}

export function planDocument(plan: Plan, scope: ReadScope, options: MongoOptions): MongoDocument {
  return documentOf(plan, scope, options)
}
