/** Another column or a variable, as a token says it: "Due + 3 days", "the value of Name", "1 – @me". */

import { canCompare } from '../../../columns/column-value.js'
import { findOperator } from '../../../columns/operators.js'
import type { ValueRef } from '../../../model/filters.js'
import { Problem } from '../../../model/problem.js'
import { isRef } from '../../../model/refs.js'
import { escapeRegExp } from '../../../values/escape.js'
import { plainText } from '../../../values/typed/plain-text.js'
import { readDurationWords } from '../../phrases/date-window.js'
import { hasTwoReadings } from '../../phrases/notation.js'
import { templateIn } from '../../phrases/phrase.js'
import { readValue } from '../../phrases/read-value.js'
import type { Reading } from '../query-reader.js'
import { type Target, valueMeant } from './typed-value.js'

const WITH_PLUS = /^(.+) ([-+−]) (.+)$/
const ENGLISH_RANGES = ['{from} – {to}', '{from} to {to}', '{from} and {to}']

function partsIn(text: string, template: string): Record<string, string | undefined> | undefined {
  const source = template
    .split(/\{(\w+)\}/)
    .map((part, index) =>
      index % 2 ? `(?<${part}>.+?)` : escapeRegExp(part).replace(/\s/g, '\\s'),
    )
  return new RegExp(`^\u200f?${source.join('')}$`, 'i').exec(text)?.groups
}

function refIn(text: string, { column, operator, scope }: Target): ValueRef | Problem | undefined {
  const meant = valueMeant(text, scope)
  if (typeof meant === 'object') return meant
  const kind = operator.kind.name
  const idOf = (name: string | undefined): string | undefined => {
    const other = name === undefined ? undefined : scope.columns.find(name)
    return other && !(other instanceof Problem) && canCompare(column, operator, other)
      ? other.id
      : undefined
  }
  const isQuantity = kind === 'number' || kind === 'date'
  const whole = idOf(isQuantity ? text : partsIn(text, templateIn(scope, 'otherColumn'))?.column)
  if (whole !== undefined) return { column: whole }
  const [, name, sign, amount = ''] = (isQuantity && WITH_PLUS.exec(text)) || []
  const id = idOf(name)
  if (id === undefined) return undefined
  const size =
    kind === 'date'
      ? readDurationWords(plainText(amount), scope.locale)
      : readValue(plainText(amount), column, operator, scope)
  if (size instanceof Problem) return hasTwoReadings(size) ? size : undefined
  return { column: id, plus: `${sign === '+' ? '' : '-'}${size}` }
}

/** Nothing for text that has neither. A word that is a value, such as "March", is that and no column. */
export function readRefs(text: string, target: Target): Reading | Problem | undefined {
  const { column, operator, scope } = target
  const isQuantity = operator.kind.name === 'number' || operator.kind.name === 'date'
  function operand(part: string | undefined): unknown {
    if (part === undefined) return null
    const values = isQuantity ? readValue(plainText(part), column, operator, scope) : undefined
    if (hasTwoReadings(values)) return values
    return Array.isArray(values) && values.length === 1 ? values[0] : refIn(part, target)
  }
  const single = operator.arity !== 'range' && refIn(text, target) ? operand(text) : undefined
  if (hasTwoReadings(single)) return single
  if (isRef(single)) return { operator, values: [single] }
  const range = operator.arity === 'range' ? operator : findOperator(column, operator.byShape)
  for (const template of range && isQuantity
    ? [...(scope.vocabulary?.ranges ?? []), ...ENGLISH_RANGES]
    : []) {
    const ends = partsIn(text, template)
    if (!ends || !Object.values(ends).some((end) => refIn(end!, target))) continue
    const values = [operand(ends.from), operand(ends.to)]
    if (values.includes(undefined)) continue
    const doubt = values.find(hasTwoReadings)
    if (doubt || values.some(isRef)) return doubt ?? { operator: range!, values }
  }
  return undefined
}
