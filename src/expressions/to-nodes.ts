import type { ColumnConfig } from '../columns/config.js'
import { requireSubject } from '../columns/measure.js'
import { findAllowed, findOperator } from '../columns/operators.js'
import type { ReadScope } from '../columns/read-scope.js'
import { readTree } from '../formats/read-tree.js'
import { translateCondition } from '../formats/shapes/condition.js'
import { joined, type Outcome } from '../model/outcome.js'
import { isCondition } from '../model/tree.js'
import { expressionError, type Test } from './clause.js'
import type { Said } from './conditions.js'

export function negated(outcome: Outcome, scope: ReadScope): Outcome {
  if (typeof outcome === 'boolean') return !outcome
  if (!isCondition(outcome)) return { not: outcome }
  const column = requireSubject(outcome, scope.columns)
  const twin = findAllowed(column, findOperator(column, outcome.operator)?.twin)
  return twin ? { ...outcome, operator: twin.name } : { not: outcome }
}

/** Checks what a test says against a column, as any other input would be. */
export function outcomeOf(said: Said, test: Test, column: ColumnConfig, scope: ReadScope): Outcome {
  if ('not' in said) return negated(outcomeOf(said.not, test, column, scope), scope)
  if ('and' in said || 'or' in said) {
    const [kind, members] =
      'and' in said ? (['and', said.and] as const) : (['or', said.or] as const)
    return joined(
      kind,
      members.map((member) => outcomeOf(member, test, column, scope)),
    )
  }
  const { filters, issues } = readTree([translateCondition(said, column)], scope)
  const [issue] = issues
  if (issue)
    throw expressionError(test.path, `${test.operator} cannot be applied. ${issue.message}`)
  // With nothing to look for, as in `$contains: ''`, every row passes.
  return filters[0] ?? true
}
