import type { Bounds, Numeric } from '../../model/plan.js'
import { compareNumbers, negated } from '../../values/number.js'
import { INTEGER_BITS } from '../stored-values.js'
import type { NumberStorage } from './options.js'

type WholeStorage = Exclude<NumberStorage, 'float' | 'decimal'>

/** Comparisons such as `{ gt: 5 }`, of which there may be none. `undefined` is bounds that no value meets. */
type Comparisons = Record<string, unknown> | undefined

function limitsOf(storage: WholeStorage): { least: bigint; greatest: bigint } {
  const half = 2n ** BigInt(INTEGER_BITS[storage] - 1)
  return { least: -half, greatest: half - 1n }
}

/** A number as Prisma takes it for the field. Text keeps all of a decimal's digits. */
function written(value: Numeric, storage: NumberStorage): unknown {
  if (storage === 'decimal') return String(value)
  return storage === 'bigint' ? BigInt(value) : Number(value)
}

function canHold(value: Numeric, storage: NumberStorage): boolean {
  if (!Number.isFinite(Number(value))) return false
  if (storage === 'decimal') return true
  if (storage === 'float') return typeof value !== 'bigint' || BigInt(Number(value)) === value
  const { least, greatest } = limitsOf(storage)
  if (typeof value === 'string') return false
  return Number.isInteger(Number(value)) && value >= least && value <= greatest
}

/** Those of the numbers that the field can hold. Prisma would round any other, or throw. */
export function storedNumbers(values: readonly Numeric[], storage: NumberStorage): unknown[] {
  return values.filter((value) => canHold(value, storage)).map((value) => written(value, storage))
}

function floor(value: Numeric): bigint {
  if (typeof value !== 'string')
    return BigInt(typeof value === 'bigint' ? value : Math.floor(value))
  const whole = BigInt(value.split('.')[0]!)
  return value.startsWith('-') ? whole - 1n : whole
}

const ceil = (value: Numeric): bigint => -floor(negated(value))

function wholeComparisons(bounds: Bounds, storage: WholeStorage): Comparisons {
  const { least, greatest } = limitsOf(storage)
  const { min, max, excludeMin, excludeMax } = bounds
  let [first, last] = [least, greatest]
  if (min !== undefined) first = excludeMin ? floor(min) + 1n : ceil(min)
  if (max !== undefined) last = excludeMax ? ceil(max) - 1n : floor(max)
  if (first > greatest || last < least) return undefined
  return {
    ...(first > least && { gte: written(first, storage) }),
    ...(last < greatest && { lte: written(last, storage) }),
  }
}

/** A float has no value between a whole number and the float that it is rounded to. */
function asFloats({ min, max, excludeMin, excludeMax }: Bounds): Bounds {
  const isExact = (bound: Numeric | undefined): boolean =>
    bound === undefined || canHold(bound, 'float')
  return {
    min,
    max,
    excludeMin: isExact(min) ? excludeMin : compareNumbers(Number(min), min!) < 0,
    excludeMax: isExact(max) ? excludeMax : compareNumbers(Number(max), max!) > 0,
  }
}

export function comparisons(bounds: Bounds, storage: NumberStorage): Comparisons {
  // Prisma sends an infinity as null.
  if (Number(bounds.min) === Infinity || Number(bounds.max) === -Infinity) return undefined
  const [min, max] = [bounds.min, bounds.max].map((bound) =>
    Number.isFinite(Number(bound)) ? bound : undefined,
  )
  const finite = { ...bounds, min, max }
  if (storage !== 'float' && storage !== 'decimal') return wholeComparisons(finite, storage)
  const { excludeMin, excludeMax } = storage === 'float' ? asFloats(finite) : finite
  return {
    ...(min !== undefined && { [excludeMin ? 'gt' : 'gte']: written(min, storage) }),
    ...(max !== undefined && { [excludeMax ? 'lt' : 'lte']: written(max, storage) }),
  }
}
