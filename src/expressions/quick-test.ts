import type { RowTest } from '../engine/row-test.js'
import { textSet } from '../model/text-map.js'
import { comparable, looksBlank } from '../values/fold.js'
import type { Test } from './clause.js'
import type { ExpressionOptions } from './types.js'

type Row = Record<string, unknown> | undefined

/** Which values pass, by how they compare with the operand. */
const COMPARISONS: Record<string, { below: boolean; equal: boolean; above: boolean }> = {
  $lt: { below: true, equal: false, above: false },
  $lte: { below: true, equal: true, above: false },
  $eq: { below: false, equal: true, above: false },
  $gte: { below: false, equal: true, above: true },
  $gt: { below: false, equal: false, above: true },
}

function numberTest(
  key: string,
  { operator, operand }: Test,
  general: RowTest,
): RowTest | undefined {
  const passing = Object.hasOwn(COMPARISONS, operator) ? COMPARISONS[operator] : undefined
  if (!passing || !Number.isFinite(operand)) return undefined
  const bound = operand as number
  const { below, equal, above } = passing
  return (row) => {
    const value = (row as Row)?.[key]
    if (typeof value !== 'number') return general(row)
    if (value > bound) return above
    if (value < bound) return below
    return value === bound && equal
  }
}

const FEW = 4

function optionTest(
  key: string,
  { operator, operand, caseSensitive }: Test,
  general: RowTest,
): RowTest | undefined {
  if (caseSensitive === false) return undefined
  const wanted = operator === '$in' ? (operand as unknown[]) : operator === '$eq' ? [operand] : []
  if (
    wanted.length === 0 ||
    !wanted.every((value) => typeof value === 'string' && !looksBlank(value))
  )
    return undefined
  const set = wanted.length > FEW ? textSet(wanted) : undefined
  const [a, b = a, c = a, d = a] = wanted
  const has = (value: string): boolean =>
    set ? set.has(value) : value === a || value === b || value === c || value === d
  return (row) => {
    const value = (row as Row)?.[key]
    if (typeof value === 'string') return has(value)
    if (!Array.isArray(value)) return general(row)
    for (let i = 0; i < value.length; i++) {
      if (typeof value[i] !== 'string') return general(row)
      if (has(value[i])) return true
    }
    return false
  }
}

function textTest(
  key: string,
  { operator, operand }: Test,
  general: RowTest,
  { caseSensitive }: ExpressionOptions,
): RowTest | undefined {
  const text =
    operator === '$contains' && typeof operand === 'string' && comparable(operand, caseSensitive)
  if (!text || looksBlank(text)) return undefined
  return (row) => {
    const value = (row as Row)?.[key]
    return typeof value === 'string'
      ? comparable(value, caseSensitive).includes(text)
      : general(row)
  }
}

/**
 * A shortcut for the commonest tests, on a top-level value that has the type of its operand. Any
 * other value goes to `general`, and a property test holds the two to the same answers.
 */
export function quickTest(test: Test, general: RowTest, options: ExpressionOptions): RowTest {
  const [key, ...deeper] = test.path
  if (key === undefined || deeper.length > 0 || key in Array.prototype || /^\d+$/.test(key))
    return general
  return (
    numberTest(key, test, general) ??
    optionTest(key, test, general) ??
    textTest(key, test, general, options) ??
    general
  )
}
