import { type Fields, isFields } from '../../model/fields.js'
import { excerpt, Problem } from '../../model/problem.js'
import { isBlank } from '../../values/fold.js'
import { unsupportedKey } from '../stray-keys.js'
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

/** With `valueSource: 'field'`, each value names a column. */
export function withFieldValues(rule: ForeignCondition): ForeignCondition {
  const { operator, values } = fromQuerybuilder(rule)
  return { operator, values: values.map((column) => (isBlank(column) ? column : { column })) }
}

const QUANTIFIERS = new Map([
  ['some', 'some'],
  ['none', 'none'],
  ['all', 'every'],
])
const COUNTS = new Map([
  ['atleast', 'greater_than_or_equal'],
  ['atmost', 'less_than_or_equal'],
  ['exactly', 'equals'],
])

/** A rule's `match`, as the keys of a related condition. A threshold below 1 is a share of the rows, which we cannot say. */
export function fromMatch(match: unknown): Fields | Problem {
  const { mode, threshold } = isFields(match) ? match : { mode: match, threshold: undefined }
  const name = excerpt(mode).toLowerCase()
  if (QUANTIFIERS.has(name)) return { operator: QUANTIFIERS.get(name) }
  if (!COUNTS.has(name)) return unsupportedKey(`match: ${excerpt(mode)}`)
  if (!Number.isInteger(threshold)) return unsupportedKey(`threshold: ${excerpt(threshold)}`)
  return { aggregate: 'count', operator: COUNTS.get(name), values: [threshold] }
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
