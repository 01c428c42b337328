import type { ResolvedContext } from '../context.js'
import { DAY, isoDay, startOf, weekdayOf } from '../wall-clock.js'
import { indexNamed } from './calendar-names.js'

const WEEKDAY =
  /^(?:(?:on )?(this|last|past|next|coming) |on )?([\p{L}\p{M}-]+)(?: (this|last|next) week)?$/iu
const WEEKS: Record<string, number | undefined> = { last: -1, next: 1 }

export const weekdayNamed = (word: string, locale: string | undefined): number | undefined =>
  // Portuguese has "quarta-feira".
  indexNamed('weekday', word.replace(/-feira$/i, ''), locale)

/**
 * Reads "Monday" as that of this week, "next Friday" as the first after today, and "last Friday" as the
 * last before it. With `looksBack`, as after "since", a weekday alone is the latest one.
 */
export function readWeekdayWords(
  text: string,
  context: ResolvedContext,
  locale: string | undefined,
  looksBack: boolean,
): string | undefined {
  const [, step, word, week] = WEEKDAY.exec(text.toLowerCase()) ?? []
  const weekday = word ? weekdayNamed(word, locale) : undefined
  if (weekday === undefined || (step && week)) return undefined
  const now = context.zone.toWall(context.now)
  const latest = startOf(now, 'week', weekday)
  const isToday = weekdayOf(now) === weekday
  if (step === 'next' || step === 'coming') return isoDay(latest + 7 * DAY)
  if (step === 'last' || step === 'past') return isoDay(isToday ? latest - 7 * DAY : latest)
  if (looksBack && !step && !week) return isoDay(latest)
  const days = ((weekday - context.weekStartsOn + 7) % 7) + 7 * (WEEKS[week ?? ''] ?? 0)
  return isoDay(startOf(now, 'week', context.weekStartsOn) + days * DAY)
}
