import type { Operator } from '../../columns/column-type.js'
import { excerpt, Problem } from '../../model/problem.js'
import { readNumberText } from '../../values/typed/number.js'
import { plainText } from '../../values/typed/plain-text.js'
import type { PhraseScope } from './phrase.js'

export function groupsWithSpaces({ locale = 'en' }: PhraseScope): boolean {
  return plainText((1e6).toLocaleString(locale)).includes(' ')
}

/** Where spaces do not group digits, `101 102 103` is three numbers and not one. */
export function isSpacedList(text: string, scope: PhraseScope): boolean {
  return /^\d{3}( [1-9]\d\d)+$/.test(text.trim()) && !groupsWithSpaces(scope)
}

/** Where commas group digits, nothing tells `101,102,103` the number from the three ids. */
export function numberOrListProblem(
  text: string,
  operator: Operator,
  { locale = 'en' }: PhraseScope,
): Problem | undefined {
  const couldBeList =
    operator.twin !== undefined &&
    operator.arity !== 'range' &&
    /^\d{3}(,[1-9]\d\d)+$/.test(text.trim())
  return couldBeList && readNumberText('1,000', locale) === 1000
    ? new Problem('numberOrList', { value: excerpt(text) })
    : undefined
}

/** The ways to see one line as several numbers: `1, 2, 3`, `1;2;3`, `1 2 3` and `1,2,3`. */
export function numberLists(text: string): string[][] {
  // In `12,3400` or `1,00`, the comma is a slip and not a separator.
  if (/^[^,]*\d,\d[^,]*$/.test(text) && !/[\s;]/.test(text.trim())) return []
  return [/ *; *|, +/, /\s+/, /[\s,;]+/]
    .map((separator) => text.trim().split(separator).filter(Boolean))
    .filter((parts) => parts.length > 1)
}
