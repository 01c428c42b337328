import type { Operator } from '../../columns/column-type.js'
import type { ColumnConfig } from '../../columns/config.js'
import { excerpt, Problem } from '../../model/problem.js'
import { readAmount } from '../../values/typed/amount.js'
import { readNumberText } from '../../values/typed/number.js'
import { plainText } from '../../values/typed/plain-text.js'
import { localeOfCells, twoReadings } from './notation.js'
import type { PhraseScope } from './phrase.js'

/** Whatever their locale, cells may have spaces between their digits, as in `1 234.50`. */
export function groupsWithSpaces(column: ColumnConfig, scope: PhraseScope): boolean {
  if (localeOfCells(column, scope)) return true
  return plainText((1e6).toLocaleString(scope.locale ?? 'en')).includes(' ')
}

export const groupsWithCommas = (locale = 'en'): boolean => readNumberText('1,000', locale) === 1000

export const hasDecimalComma = (locale?: string): boolean => readNumberText('1,5', locale) === 1.5

/** Where spaces do not group digits, `101 102 103` is three numbers and not one. */
export function isSpacedList(text: string, column: ColumnConfig, scope: PhraseScope): boolean {
  return /^\d{3}( [1-9]\d\d)+$/.test(text.trim()) && !groupsWithSpaces(column, scope)
}

/** Where commas group digits, nothing tells `101,102,103` the number from the three ids. */
export function numberOrListProblem(
  text: string,
  { cells }: ColumnConfig,
  operator: Operator,
  { locale, notation }: PhraseScope,
): Problem | undefined {
  const couldBeList =
    operator.twin !== undefined &&
    operator.arity !== 'range' &&
    /^\d{3}(,[1-9]\d\d)+$/.test(text.trim())
  const locales = [locale, cells?.locale ?? locale]
  // Then its two readings are shown instead.
  const couldBeDecimal = text.split(',').length === 2 && locales.some(hasDecimalComma)
  // A view that chose a notation shows the cells' number beside the locale's list.
  const isGrouped = notation ? groupsWithCommas(locale) : locales.some(groupsWithCommas)
  return couldBeList && !couldBeDecimal && isGrouped
    ? new Problem('numberOrList', { value: excerpt(text) })
    : undefined
}

/**
 * In a query, `5,8` is a list where commas group digits, but one number to cells with a decimal comma.
 * With the cells' unit, as in `5,8%`, it is plainly a cell.
 */
export function decimalOrListProblem(
  text: string,
  { locale, notation }: PhraseScope,
): Problem | undefined {
  const digits = /^[-+−]?(\d+,(?:0|[1-9]\d*))[kmb]?$/i.exec(text)?.[1]
  const couldBeList = digits !== undefined && !/^\d{1,3},\d{3}$/.test(digits)
  return couldBeList && !notation && !hasDecimalComma(locale)
    ? twoReadings(text, text.replace(',', '.'), text.replace(',', ', '))
    : undefined
}

/** In a query, brackets group. In the cells of accounts, `(90)` is negative. */
export function minusOrGroupProblem(
  text: string,
  { type, cells }: ColumnConfig,
): Problem | undefined {
  const inside = text.slice(1, -1)
  return type === 'number' && cells?.locale && readAmount(text, cells.locale)
    ? twoReadings(text, `-${inside}`, inside)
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
