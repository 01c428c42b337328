/** Lengths of time, as a duration column holds them: a number of its unit. */

export const MILLISECONDS = { d: 86_400_000, h: 3_600_000, min: 60_000, s: 1000, ms: 1 }

export type LengthUnit = keyof typeof MILLISECONDS

const CLOCK = /^(\d+):([0-5]\d)(?::([0-5]\d))?(\.\d+)?$/
const PART =
  /(\d+(?:\.\d+)?) ?(?:(d|days?)|(h|hrs?|hours?)|(m|min|mins|minutes?)|(s|secs?|seconds?)|(ms))(?![a-z]) ?/gi

function millisecondsIn(text: string, unit: LengthUnit): number | undefined {
  const { h, min, s } = MILLISECONDS
  const [, first, second, third, fraction = 0] = CLOCK.exec(text) ?? []
  if (third)
    return Number(first) * h + Number(second) * min + (Number(third) + Number(fraction)) * s
  // `26:15` is minutes and seconds, unless the column counts nothing so small.
  if (first)
    return (
      (Number(first) * 60 + Number(second) + Number(fraction)) *
      Math.max(s, Math.min(min, MILLISECONDS[unit]))
    )
  const words = text.replace(/^PT/, '')
  if (!words || words.replace(PART, '')) return undefined
  const sizes = Object.values(MILLISECONDS)
  return [...words.matchAll(PART)].reduce(
    (sum, [, amount, ...names]) => sum + Number(amount) * sizes[names.findIndex(Boolean)]!,
    0,
  )
}

/** Reads `1h 30m`, `0:02:30`, `26:15` and `PT1H30M`, as a number of `unit`. */
export function readLength(text: string, unit: LengthUnit): number | undefined {
  const length = millisecondsIn(text.replace(/^-/, ''), unit)
  if (length === undefined) return undefined
  // To the microsecond, so that 1.1h and 66m are the same number.
  const amount = Math.round(length * 1000) / (MILLISECONDS[unit] * 1000)
  return text.startsWith('-') ? -amount : amount
}
