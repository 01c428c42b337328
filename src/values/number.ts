import type { Numeric } from '../model/plan.js'

const MACHINE_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i

// Any decimal of 15 digits comes back from a double as it went in.
const SIXTEEN_DIGITS = /[1-9](\.?\d){15}/
// Longer text is rounded. With the least exponent of a double, no decimal then has more than 500 places.
const MAX_LENGTH = 150
const MAX_PLACES = 500

/** The text of a number with no exponent, no plus and no needless zeros. */
function spelledOut(text: string, exponent = 0): string {
  const [, sign, whole = '', fraction, power = 0] = /(-?)\+?(\d*)\.?(\d*)(?:e(.+))?/i.exec(text)!
  const shifted = whole.length + Number(power) + exponent
  const point = Math.max(shifted, 1)
  const digits = `${'0'.repeat(point - shifted)}${whole}${fraction}`.padEnd(point, '0')
  const padded = `${digits.slice(0, point)}.${digits.slice(point)}`
  return sign + padded.replace(/^0+(?=\d)|\.0*$|(\.\d*[1-9])0+$/g, '$1')
}

export const isLongDecimal = (digits: string): boolean =>
  digits.includes('.') && SIXTEEN_DIGITS.test(digits)

export function toNumeric(value: Numeric): Numeric {
  const number = Number(value)
  const mayBeLong = typeof value === 'string' && value.length > 16 && value.length < MAX_LENGTH
  if (mayBeLong && number && Number.isFinite(number)) {
    const digits = spelledOut(value)
    if (isLongDecimal(digits)) return digits
  }
  // Adding 0 turns -0 into 0.
  if (Number.isSafeInteger(number) || !Number.isInteger(number)) return number + 0
  if (typeof value !== 'string') return BigInt(value)
  return BigInt(/^([+-]?\d+)(\.0*)?$/.exec(value)?.[1] ?? number)
}

export function readMachineNumber(text: string): Numeric | undefined {
  return MACHINE_NUMBER.test(text) ? toNumeric(text) : undefined
}

/** Reads a number, a bigint, or the text of one. */
export function readNumeric(input: unknown): Numeric | undefined {
  if (typeof input === 'string') return readMachineNumber(input.trim())
  return typeof input === 'number' || typeof input === 'bigint' ? toNumeric(input) : undefined
}

/** With no exponent, as a database writes it. */
export function plainDigits(value: Numeric): string {
  const text = `${value}`
  return text.includes('e') ? spelledOut(text) : text
}

/** Whether it is a decimal that no double shows. */
export const needsText = (value: Numeric | undefined): value is string =>
  typeof value === 'string' && plainDigits(Number(value)) !== value

/** For an app's code, which is promised a number or a bigint. */
export const withoutText = <TValue>(value: TValue | string): TValue | number =>
  typeof value === 'string' ? Number(value) : value

/** Whether a double has so many digits that it stands for every decimal that rounds to it. */
export const isRounded = (value: Numeric): boolean =>
  typeof value === 'number' && isLongDecimal(plainDigits(value))

/** Below 0 if the cell is the lesser, and 0 if they are equal. */
export function compareNumbers(cell: Numeric, other: Numeric): number {
  if (cell === other) return 0
  const gap = Number(cell) - Number(other)
  if (gap !== 0 || isRounded(cell)) return gap
  const units = (value: Numeric): bigint => BigInt(spelledOut(`${value}`, MAX_PLACES))
  return Number(units(cell) - units(other))
}

export function negated(value: Numeric): Numeric {
  return toNumeric(typeof value === 'string' ? `-${value}`.replace('--', '') : -value)
}

/** Multiplies by a power of ten. It moves the decimal point in text, since 0.07 × 100 is not 7. */
export function scaled(value: Numeric, exponent: number): Numeric {
  if (exponent === 0) return value
  const [digits, power = 0] = String(value).split('e')
  return toNumeric(`${digits}e${Number(power) + exponent}`)
}
