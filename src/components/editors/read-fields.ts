import type { Operator } from '../../columns/column-type.js'
import type { ColumnConfig } from '../../columns/config.js'
import { findAllowed, takesSeveral } from '../../columns/operators.js'
import { DEFAULT_LIMITS } from '../../formats/limits.js'
import type { Phrase } from '../../formats/phrases/phrase.js'
import { lacksYears } from '../../formats/phrases/read-phrase.js'
import { readCondition } from '../../formats/read-condition.js'
import type { FilterModel } from '../../model/filters.js'
import { excerpt, Problem } from '../../model/problem.js'
import type { ResolvedContext } from '../../values/context.js'

/** The operator for more values than `operator` takes: "is any of", or "is none of" for a negative. */
function operatorForSeveral(column: ColumnConfig, operator: Operator): Operator | undefined {
  if (takesSeveral(column, operator)) return operator
  const several = findAllowed(column, operator.negative ? 'is none of' : 'is any of')
  return several?.kind === operator.kind && operator.arity !== 'list' ? several : undefined
}

/** In a range's own field, `>=5` for the start and `until Mar 3` for the end say no more than the value. */
function asEnd(phrase: Phrase, index: number, text: string, { kind }: Operator): Phrase | Problem {
  if (!phrase.operator || phrase.operator.arity === 'range') return phrase
  if (phrase.operator.symbol === (index === 0 ? '>=' : '<=')) return { values: phrase.values }
  return new Problem(kind.name === 'date' ? 'notDate' : 'notNumber', { value: excerpt(text) })
}

/** The condition that an editor's fields say. One that names an operator, as `>5` does, speaks for all. */
export function readFields(
  texts: string[],
  given: (Phrase | Problem)[],
  column: ColumnConfig,
  operator: Operator,
  context: ResolvedContext,
): FilterModel | Problem {
  const hasBothEnds =
    operator.arity === 'range' && texts.length === 2 && texts.every((text) => text.trim())
  const phrases = given.map((phrase, index) =>
    hasBothEnds && !(phrase instanceof Problem)
      ? asEnd(phrase, index, texts[index]!, operator)
      : phrase,
  )
  const problem = phrases.find((phrase) => phrase instanceof Problem)
  if (problem) return problem
  const read = phrases as Phrase[]
  const lead = read.find((phrase) => phrase.operator)
  const filled = read.filter(({ values }) => values.some((value) => value !== ''))
  // Among several values, one such text would drop the others.
  if (lead && !hasBothEnds && filled.length > 1)
    return new Problem('needsOneValue', { operator: lead.operator!.name, count: filled.length })
  if (lead) return readCondition(column, lead.operator!.name, lead.values, context)
  const values = read.flatMap((phrase) => phrase.values)
  const whole = texts.join(' – ')
  if (hasBothEnds && lacksYears({ values }, whole))
    return new Problem('dateNeedsYear', { value: excerpt(whole) })
  // A link with more could not be opened again.
  if (filled.length > DEFAULT_LIMITS.values)
    return new Problem('tooManyValues', { limit: DEFAULT_LIMITS.values }, 'too-large')
  const count = filled.flatMap((phrase) => phrase.values).length
  const isTooMany = count > (operator.arity === 'range' ? 2 : 1)
  const chosen = (isTooMany && operatorForSeveral(column, operator)) || operator
  return readCondition(column, chosen.name, values, context)
}
