import { type ReadScope, scopeInside } from '../../columns/read-scope.js'
import { type Comparison, isGroup, type Plan, type Primitive } from '../../model/plan.js'
import { comparisonSql } from './comparison.js'
import { primitiveSql } from './compile.js'
import type { Screen } from './dialect.js'
import { and, complement, or, type Sql } from './fragment.js'
import { hasRelatedRow, measureSql } from './related.js'
import { someRelated } from './relation.js'
import type { StoredField } from './stored-field.js'
import type { StoredTable } from './stored-table.js'

/** NULL counts as false throughout, which `complement` keeps true to. */
function joined(plan: Plan, memberSql: (member: Plan) => Sql): Sql | undefined {
  if (plan.kind === 'not') return complement(memberSql(plan.plan))
  return isGroup(plan) ? (plan.kind === 'and' ? and : or)(...plan.plans.map(memberSql)) : undefined
}

/** A test of one column. Over a relation, it holds if some related row passes; "empty", if all do. */
function cellSql(plan: Plan, stored: StoredField, scope: ReadScope, table: StoredTable): Sql {
  const leafSql = (leaf: Primitive | Comparison): Sql =>
    leaf.kind === 'compare'
      ? comparisonSql(leaf, stored, table.otherField(leaf.otherId), scope.context)
      : primitiveSql(leaf, stored, scope)
  const testOf = (part: Plan): Sql =>
    joined(part, testOf) ?? leafSql(part as Primitive | Comparison)
  const { relation, column } = stored
  if (!relation || column.type === 'multiOption') return testOf(plan)
  return plan.kind === 'empty'
    ? complement(someRelated(relation, complement(testOf(plan))))
    : someRelated(relation, testOf(plan))
}

export function planSql(plan: Plan, scope: ReadScope, table: StoredTable, screen?: Screen): Sql {
  if (plan.kind === 'related') {
    const { columnId, measure } = plan
    const [related, inside] = [table.field(columnId), table.inside(columnId)]
    const where = planSql(plan.where, scopeInside(scope, columnId), inside, screen)
    if (!measure) return hasRelatedRow(related, where)
    const testOf = (measured: StoredField, others: StoredTable): Sql =>
      cellSql(measure.test, measured, scope, others)
    return measureSql({ related, table, inside, where, measure, testOf }, scope)
  }
  const columnId = isGroup(plan) ? plan.cellOf : plan.kind === 'not' ? undefined : plan.columnId
  if (columnId !== undefined)
    return cellSql(plan, { ...table.field(columnId), screen }, scope, table)
  return joined(plan, (member) => planSql(member, scope, table, screen))!
}
