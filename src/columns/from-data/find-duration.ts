import { minuteOfDay } from '../../values/clock-time.js'
import { readLength } from '../../values/time-length.js'
import { type Evidence, type Finding, mostly, someText } from './evidence.js'

const DURATION_NAME = /\b(duration|length|elapsed|lap|runtime|pace|spent|took|wait|worked)\b/
const HOURS_NAME = /\b(hours|hrs|worked)\b/
// A lone m may be metres or millions, and `80s` a decade.
const TELLING_UNIT = /\d ?(h|[a-z]{2})|\d ?[a-z] ?\d/i
// Few columns of clock times stay in the small hours, and to the second.
const SMALL_HOURS = /^0?[0-5]:\d\d:\d\d/

/** Lengths of time, where something tells them from times of day. */
export function findDuration(evidence: Evidence): Finding | undefined {
  const isLength = (cell: unknown): boolean =>
    typeof cell === 'string' && readLength(cell.trim(), 's') !== undefined
  if (!mostly(evidence, isLength)) return undefined
  const isNoClock = (text: string): boolean =>
    /^-?\d+:/.test(text) && isLength(text) && minuteOfDay(text) === undefined
  const isTelling =
    evidence.isChosen ||
    DURATION_NAME.test(evidence.name) ||
    someText(evidence, (text) => isNoClock(text) || (isLength(text) && TELLING_UNIT.test(text))) ||
    !someText(evidence, (text) => isLength(text) && !SMALL_HOURS.test(text))
  // Metres are a length too.
  const mayBeOther = mostly(evidence, (cell) => /^[\d.]+ ?m$/i.test(`${cell}`))
  if (!isTelling || mayBeOther) return undefined
  return { type: 'number', durationUnit: HOURS_NAME.test(evidence.name) ? 'min' : 's' }
}
