import { type Fields, isFields } from '../../model/fields.js'
import { readMachineNumber } from '../number.js'

type Method = () => unknown
type Held = Partial<Record<'toJSDate' | 'toDate' | 'toHexString' | 'toFixed', Method>> & Fields

const numberFrom = (digits: unknown): unknown => readMachineNumber(`${digits}`) ?? Number(digits)

function isoTextOf(held: Held): string | undefined {
  if (typeof (held.year ?? held.hour) !== 'number') return undefined
  return /^(\d\d[\d:.T-]+)(\[u-ca=.*)?$/.exec(held.toString?.())?.[1]
}

/** Firestore's timestamps, once they have been through JSON. */
function timestampOf(held: Held): Date | undefined {
  const seconds = held.seconds ?? held._seconds
  const nanoseconds = held.nanoseconds ?? held._nanoseconds
  const isDuration = 'minutes' in held
  if (typeof seconds !== 'number' || typeof nanoseconds !== 'number' || isDuration) return undefined
  return new Date(seconds * 1000 + Math.floor(nanoseconds / 1e6))
}

/** MongoDB's extended JSON, which wraps a value in an object with one key. */
function unwrapped({
  $date,
  $oid,
  $numberDecimal,
  $numberLong,
  $numberInt,
  $numberDouble,
}: Held): unknown {
  if (isFields($date)) return new Date(Number(unwrapped($date)))
  if ($date === null) return ''
  const digits = $numberDecimal ?? $numberLong ?? $numberInt ?? $numberDouble
  return digits === undefined ? ($date ?? $oid) : numberFrom(digits)
}

const BSON_NUMBERS: unknown[] = ['Decimal128', 'Long', 'Int32', 'Double']

/**
 * The Date, number or text that a library's object stands for. It is known by its shape, so that no
 * library is imported. Any other object is given back.
 */
export function heldValue(object: object): unknown {
  if (object instanceof Date || Array.isArray(object)) return object
  const held = object as Held
  // Luxon.
  if (typeof held.toJSDate === 'function') return held.toJSDate()
  // Temporal's instants, and then its days and times, which are in no zone and so stay text.
  if (typeof held.epochMilliseconds === 'number') return new Date(held.epochMilliseconds)
  const isoText = isoTextOf(held)
  if (isoText) return isoText
  // Day.js, Moment and Firestore.
  if (typeof held.toDate === 'function') return held.toDate()
  // ObjectId.
  if (typeof held.toHexString === 'function') return held.toHexString()
  // Prisma's Decimal, decimal.js, big.js and bignumber.js; then BSON's numbers.
  if (typeof held.toFixed === 'function')
    return numberFrom(/e\+/.test(`${held}`) ? held.toFixed() : held)
  if (BSON_NUMBERS.includes(held._bsontype)) return numberFrom(held)
  return timestampOf(held) ?? unwrapped(held) ?? object
}
