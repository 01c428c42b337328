import type { Numeric } from '../model/plan.js'

const MACHINE_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i

/** One representation for each value, so that `===` and sets compare exactly. */
export function toNumeric(value: number | bigint | string): Numeric {
  const number = Number(value)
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
  const [, sign, digits, zeros] = /^(-?)([\d.]+)e-(\d+)$/.exec(`${value}`) ?? []
  return digits ? `${sign}0.${'0'.repeat(Number(zeros) - 1)}${digits.replace('.', '')}` : `${value}`
}

/** Multiplies by a power of ten. It moves the decimal point in text, since 0.07 × 100 is not 7. */
export function scaled(value: Numeric, exponent: number): Numeric {
  if (exponent === 0) return value
  const [digits, power = 0] = String(value).split('e')
  return toNumeric(`${digits}e${Number(power) + exponent}`)
}
