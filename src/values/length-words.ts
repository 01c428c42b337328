import { type LengthUnit, MILLISECONDS } from './time-length.js'

export const INTL_UNITS = { d: 'day', h: 'hour', min: 'minute', s: 'second', ms: 'millisecond' }

type Format = (value: number, options: Intl.NumberFormatOptions) => string

/** A length of time in a locale's short words: "1h 30m". */
export function lengthName(amount: number, unit: LengthUnit, format: Format): string {
  const part = (count: number, name: LengthUnit): string =>
    format(count, {
      style: 'unit',
      unit: INTL_UNITS[name],
      unitDisplay: 'narrow',
      useGrouping: false,
    })
  let rest = Math.round(Math.abs(amount) * MILLISECONDS[unit] * 1000) / 1000
  const parts: string[] = []
  for (const [name, size] of Object.entries(MILLISECONDS) as [LengthUnit, number][]) {
    // "36h" is clearer than "1d 12h" where a day's work is not 24 hours.
    if (name === 'd' && unit !== 'd') continue
    const count = name === 'ms' ? rest : Math.floor(rest / size)
    if (count > 0) parts.push(part(count, name))
    rest -= count * size
  }
  return parts.length > 0 ? (amount < 0 ? '-' : '') + parts.join(' ') : part(0, unit)
}
