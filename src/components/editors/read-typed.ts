import type { Operator } from '../../columns/column-type.js'
import { findAllowed } from '../../columns/operators.js'
import { hasTwoReadings } from '../../formats/phrases/notation.js'
import {
  isSpacedList,
  numberLists,
  numberOrListProblem,
} from '../../formats/phrases/number-list.js'
import type { Phrase } from '../../formats/phrases/phrase.js'
import { readPhrase } from '../../formats/phrases/read-phrase.js'
import { typedOption } from '../../formats/query/typed/typed-option.js'
import type { TypedScope } from '../../formats/query/typed/typed-scope.js'
import type { FilterModel } from '../../model/filters.js'
import { excerpt, Problem } from '../../model/problem.js'
import type { Column } from '../../store/live-column.js'
import type { FilterUi } from '../context/filter-ui.js'
import { typedScopeOf } from '../context/typed-scope-of.js'
import { readFields } from './read-fields.js'

/** A number, a phrase such as `>5`, or a list. `isAlone`: no other field has text. */
export function readNumbers(
  text: string,
  column: Column,
  operator: Operator,
  scope: TypedScope,
  isAlone: boolean,
): Phrase | Problem {
  const doubt = isAlone ? numberOrListProblem(text, column, operator, scope) : undefined
  if (doubt) return doubt.with({ column: column.displayName })
  const whole = readPhrase(text, column, operator, scope)
  if (hasTwoReadings(whole)) return whole
  if (!(whole instanceof Problem) && !isSpacedList(text, column, scope)) return whole
  const isValue = (phrase: Phrase | Problem): phrase is Phrase =>
    !(phrase instanceof Problem) && !phrase.operator
  for (const parts of numberLists(text)) {
    const phrases = parts.map((part) => readPhrase(part, column, operator, scope))
    const doubt = phrases.find(hasTwoReadings)
    if (doubt) return doubt
    if (phrases.every(isValue)) return { values: phrases.flatMap(({ values }) => values) }
  }
  return whole
}

export function phraseIn(
  text: string,
  column: Column,
  operator: Operator,
  scope: TypedScope,
): Phrase | Problem {
  const kind = operator.kind.name
  if (!text.trim()) return { values: [''] }
  if (kind === 'number') return readNumbers(text, column, operator, scope, true)
  if (kind === 'date' || kind === 'time') return readPhrase(text, column, operator, scope)
  if (kind !== 'option') return { values: [text] }
  const value = typedOption(text.trim(), scope.knownOptions(column).options)
  if (value === undefined) return new Problem('unknownOption', { value: excerpt(text) })
  return value instanceof Problem ? value : { values: [value] }
}

/** The condition that the text of one field means. */
export function readTyped(
  text: string,
  column: Column,
  operator: Operator,
  ui: FilterUi,
): FilterModel | Problem {
  // One value is no range. A text with two ends brings the range back.
  const single = (operator.arity === 'range' && findAllowed(column, operator.byShape)) || operator
  const phrase = phraseIn(text, column, single, typedScopeOf(ui))
  const read = readFields([text], [phrase], column, single, ui.scope.context)
  return read instanceof Problem ? read.with({ column: column.displayName }) : read
}
