import type { ColumnConfig } from '../../columns/config.js'
import { findOperator } from '../../columns/operators.js'
import { Problem } from '../../model/problem.js'
import { durationText, readDuration } from '../../values/relative-date.js'
import { squeezed } from '../../values/typed/plain-text.js'
import type { Phrase, PhraseScope } from './phrase.js'

const WINDOW =
  /^(?:(?:in|within) )?(?:the )?(last|past|next) (\d.*|minute|hour|day|week|month|year)$/i
const UNITS = ['minute', 'hour', 'day', 'week', 'month', 'year'] as const

/** Reads `7d`, "7 days", and a length of time as the locale prints it. */
export function readDurationWords(text: string, locale: string | undefined): string | Problem {
  // As in "the past week".
  const single = UNITS.find((unit) => unit === text.toLowerCase())
  const duration = single ? { amount: 1, unit: single } : readDuration(text)
  if (!(duration instanceof Problem)) return durationText(duration)
  const digits = text.replace(/\D/g, '')
  // Arabic has words for one and two of a thing.
  for (const amount of digits ? [Number(digits)] : [1, 2]) {
    const unit = UNITS.find(
      (name) =>
        squeezed(
          amount.toLocaleString(locale ?? 'en', { style: 'unit', unit: name, unitDisplay: 'long' }),
        ) === squeezed(text),
    )
    if (unit) return durationText({ amount, unit })
  }
  return duration
}

/** Reads "last 7 days", and a preset's label with any number in it. */
export function readWindow(
  text: string,
  column: ColumnConfig,
  { vocabulary }: PhraseScope,
): Phrase | Problem | undefined {
  const [, direction, length] = WINDOW.exec(text) ?? []
  if (direction) {
    const duration = readDurationWords(length!, 'en')
    const operator = findOperator(
      column,
      /next/i.test(direction) ? 'is in the next' : 'is in the last',
    )
    return duration instanceof Problem ? duration : { operator, values: [duration] }
  }
  const shapeOf = (words: string): string => squeezed(words).replace(/\d+/, '#')
  const preset = vocabulary?.windows.find(({ label }) => shapeOf(label) === shapeOf(text))
  if (!preset) return undefined
  const duration = preset.duration.replace(/\d+/, (own) => /\d+/.exec(text)?.[0] ?? own)
  return { operator: findOperator(column, preset.operator), values: [duration] }
}
