import { excerpt, Problem } from '../../model/problem.js'
import type { ForeignCondition } from './condition.js'
import { joinNamed } from './joins.js'

/** react-querybuilder may write a list as one string, in which `\,` is a comma. */
export function fromQuerybuilder({ operator = '', values }: ForeignCondition): ForeignCondition {
  const [only] = values
  const isList =
    /^(not)?(in|between)$/i.test(operator) && values.length === 1 && typeof only === 'string'
  if (!isList) return { operator, values }
  return {
    operator,
    values: only.split(/(?<!\\),/).map((item) => item.replaceAll('\\,', ',').trim()),
  }
}

/** Reads `[rule, "and", rule, "or", rule]`, in which `and` binds tighter. */
export function inlineCombinators(items: unknown[], translate: (rule: unknown) => unknown): object {
  const runs: unknown[][] = [[]]
  for (const [index, item] of items.entries()) {
    const isCombinator = typeof item === 'string'
    if (isCombinator && index % 2 === 0) return new Problem('notFilter', { value: excerpt(item) })
    const combinator = isCombinator ? joinNamed(item) : undefined
    if (combinator instanceof Problem) return combinator
    if (combinator === 'or') runs.push([])
    else if (!combinator) runs.at(-1)!.push(translate(item))
  }
  const groups = runs.map((run) => (run.length === 1 && runs.length > 1 ? run[0] : { and: run }))
  return groups.length > 1 ? { or: groups } : { and: runs[0] }
}
