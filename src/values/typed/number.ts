import { boundedCache } from '../../model/bounded-cache.js'
import type { Numeric } from '../../model/plan.js'
import { Problem } from '../../model/problem.js'
import { readMachineNumber } from '../number.js'
import { plainText } from './plain-text.js'

const decimalMarks = /* @__PURE__ */ boundedCache<string, string>(16)

function decimalMarkOf(locale: string): string {
  return decimalMarks(locale, () =>
    plainText((1.5).toLocaleString(locale)).includes(',') ? ',' : '.',
  )
}

/** Reads `text` with `decimal` as its decimal mark. Groups must be whole: threes, or Indian twos. */
function readWithMark(text: string, decimal: string): Numeric | undefined {
  const [whole = '', ...fraction] = text.split(decimal)
  const isGrouped = /^[+-]?[1-9]\d{0,2}([., '])(\d{2,3}\1)*\d{3}$/.test(whole)
  if (!isGrouped && whole.includes('.')) return undefined
  return readMachineNumber(
    [isGrouped ? whole.replace(/[., ']/g, '') : whole, ...fraction].join('.'),
  )
}

const withPlainMarks = (text: string): string => text.replace(/[’٬]/g, "'").replace('٫', '.')

/** The Arabic decimal mark means the same in every locale. */
const markIn = (text: string, locale: string): string =>
  text.includes('٫') ? '.' : decimalMarkOf(locale)

/** Reads plain text with the locale's decimal mark, and no other. */
export function readLocalNumber(text: string, locale: string): Numeric | undefined {
  return readWithMark(withPlainMarks(text), markIn(text, locale))
}

/** Reads a number as a person types it. Without a locale, a comma is never guessed at. */
export function readNumberText(typed: string, locale?: string): Numeric | Problem {
  const text = withPlainMarks(plainText(typed))
  const hasCommaMark = locale !== undefined && markIn(typed, locale) === ','
  const withPoint = readWithMark(text, '.')
  const withComma = readWithMark(text, ',')
  if (withPoint === undefined && withComma === undefined) return new Problem('notNumber')
  if (locale === undefined && text.includes(',')) return new Problem('numberNeedsLocale')
  // Keypads often have only a point, so `11.01` is accepted where it cannot be a grouping.
  return (hasCommaMark ? (withComma ?? withPoint) : withPoint) ?? new Problem('notNumber')
}
