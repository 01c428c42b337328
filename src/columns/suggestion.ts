import { issues } from '../../locales/en.json'
import { suggest } from '../model/nearest-name.js'
import { Problem, type Reason } from '../model/problem.js'
import type { ColumnConfig } from './config.js'
import { allowedOperators } from './operators.js'

function nearestName(
  { code, params }: Problem,
  columns: readonly ColumnConfig[],
): string | undefined {
  if (code === 'unknown-column') {
    const ids = columns.map((column) => column.id)
    return suggest(String(params.column), ids)
  }
  if (code !== 'unknown-operator') return undefined
  const typed = String(params.operator)
  const names = columns
    .flatMap(allowedOperators)
    .map((operator) => (typed.includes(' ') ? operator.name : operator.json))
  return suggest(typed, names)
}

/** Adds the nearest valid name to a problem with the name of one of these columns, or of its operator. */
export function withSuggestion(problem: Problem, columns: readonly ColumnConfig[]): Problem {
  const suggestion = !problem.params.suggestion && nearestName(problem, columns)
  if (!suggestion) return problem
  const { reason, params, code, message } = problem
  const advice = `${message} ${issues.suggestion}`
  return new Problem(reason as Reason, { ...params, suggestion }, code, advice)
}
