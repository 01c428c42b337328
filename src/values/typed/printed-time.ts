import { wallFormat } from '../date-format.js'
import { HOUR, MINUTE } from '../wall-clock.js'
import { squeezed } from './plain-text.js'

/** Reads a time of day as the locale prints it, such as 下午3:05, and gives it as `15:05`. */
export function readPrintedTime(text: string, locale = 'en'): string | undefined {
  const [, hours, minutes] = /(\d\d?)\D(\d\d)/.exec(text) ?? []
  if (!hours) return undefined
  const format = wallFormat(locale, { timeStyle: 'short' })
  const hour = [Number(hours) % 12, (Number(hours) % 12) + 12].find(
    (hour) => squeezed(format.format(hour * HOUR + Number(minutes) * MINUTE)) === squeezed(text),
  )
  return hour === undefined ? undefined : `${hour}:${minutes}`
}
