import { plainText } from '../../values/typed/plain-text.js'
import type { Tally } from './tally.js'

/** Where currencies share a sign, the commonest stands for all, and only its sign is shown. */
const CURRENCY_OF_SIGN: Record<string, string | undefined> = {
  $: 'USD',
  '€': 'EUR',
  '£': 'GBP',
  '¥': 'JPY',
  '₹': 'INR',
  '₩': 'KRW',
  '₽': 'RUB',
  '₺': 'TRY',
  '₪': 'ILS',
  '₫': 'VND',
  '₴': 'UAH',
  '฿': 'THB',
  '₱': 'PHP',
  '₦': 'NGN',
  R$: 'BRL',
  zł: 'PLN',
  Kč: 'CZK',
  Ft: 'HUF',
}

const unitOf = (text: string): string => plainText(text).replace(/[-+()\s\d.,'’٫٬]/g, '')

function formatOf(unit: string): Intl.NumberFormatOptions | undefined {
  if (/^[%٪]$/.test(unit)) return { style: 'percent' }
  if (/^[A-Z]{3}$/.test(unit)) return { style: 'currency', currency: unit, currencyDisplay: 'code' }
  const currency = CURRENCY_OF_SIGN[unit]
  return currency ? { style: 'currency', currency, currencyDisplay: 'narrowSymbol' } : undefined
}

/** The percent sign or the currency that most cells show, if no cell shows another. */
export function findNumberFormat(
  tally: Tally,
  read: (cell: unknown) => unknown,
): Intl.NumberFormatOptions | undefined {
  const units = new Set<string>()
  let [marked, bare] = [0, 0]
  tally.forEach((cell, rows) => {
    const number = read(cell)
    if (number === undefined) return
    const unit = typeof cell === 'string' ? unitOf(cell) : ''
    if (unit) {
      units.add(unit)
      marked += rows
    }
    // Zero is the same in any unit, and is often written with none.
    else if (number !== 0) bare += rows
  })
  const [unit] = units
  return unit && units.size === 1 && marked >= bare ? formatOf(unit) : undefined
}
