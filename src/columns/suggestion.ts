import { suggest } from '../model/nearest-name.js'
import type { Problem } from '../model/problem.js'
import type { ColumnConfig } from './config.js'
import { allowedOperators } from './operators.js'

/** Adds the nearest valid name to a problem with the name of one of these columns, or of its operator. */
export function withSuggestion(problem: Problem, columns: readonly ColumnConfig[]): Problem {
  const { code, params } = problem
  if (code === 'unknown-column') {
    const ids = columns.map((column) => column.id)
    return problem.with(suggest(String(params.column), ids))
  }
  if (code !== 'unknown-operator') return problem
  const typed = String(params.operator)
  const names = columns
    .flatMap(allowedOperators)
    .map((operator) => (typed.includes(' ') ? operator.name : operator.json))
  return problem.with(suggest(typed, names))
}
