import { lazily } from '../../model/memo.js'
import type { Numeric } from '../../model/plan.js'
import { scaled, toNumeric } from '../number.js'
import { readLocalNumber } from './number.js'
import { plainText } from './plain-text.js'

// What stands before the digits, the digits with their marks, and what follows.
const PARTS = /^(\D*?)((?:\B[.,])?\d(?:.*\d)?)(\D*)$/
const SIGNS = /[-+()\s]/g
const CURRENCY_SYMBOL = /^[A-Z]{0,3}\p{Sc}[A-Z]{0,3}$/u
// These change the size: 50¢ is not 50, and 5 M€ is not 5.
const SCALED_SYMBOL = /¢|^\p{Sc}?([KMBTG]|M[MND]|BN|M[IR][OD])\p{Sc}?$/u
const CURRENCY_WORD = /^(kr|Skr|zł|Kč|Ft|lei|Fr|Rs|Rp|RM|R|TL|лв|руб|грн|円|元|원)\.?$/

const currencyCodes = /* @__PURE__ */ lazily(() => new Set(Intl.supportedValuesOf('currency')))

function isCurrency(unit: string): boolean {
  if (SCALED_SYMBOL.test(unit)) return false
  return CURRENCY_SYMBOL.test(unit) || CURRENCY_WORD.test(unit) || currencyCodes().has(unit)
}

/** The ways to write a sign, with `#` for the digits. Accounts use brackets, or a minus at the end. */
const IS_NEGATIVE: Record<string, boolean | undefined> = {
  '#': false,
  '+#': false,
  '-#': true,
  '#-': true,
  '(#)': true,
}

/** Reads a number as a spreadsheet shows it: grouped, in a currency, or as a percentage. */
export function readAmount(text: string, locale: string): Numeric | undefined {
  const plain = plainText(text)
  // Accounts show zero as a dash beside the currency.
  if (/^(\p{Sc} *-|- *\p{Sc})$/u.test(plain)) return 0
  const [, before = '', digits, after = ''] = PARTS.exec(plain) ?? []
  const size = digits === undefined ? undefined : readLocalNumber(digits, locale)
  if (size === undefined || !(before || after)) return size
  const isNegative = IS_NEGATIVE[`${before}#${after}`.replace(/[^-+()#]/g, '')]
  if (isNegative === undefined) return undefined
  const number = isNegative ? toNumeric(`-${size}`) : size
  const units = [before, after].map((side) => side.replace(SIGNS, '')).filter(Boolean)
  if (units.every(isCurrency)) return number
  const isPercentage = units.length === 1 && /^[%٪]$/.test(units[0]!)
  return isPercentage ? scaled(number, -2) : undefined
}
