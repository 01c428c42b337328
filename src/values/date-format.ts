import type { FixedDate } from './date-text.js'

/** What decides how a fixed date is printed. */
export interface DateShape {
  unit: FixedDate['unit']
  showsYear: boolean
  clock?: 'minutes' | 'seconds'
}

/** Formats wall times. The calendar is Gregorian in every locale, as the values are. */
export function wallFormat(
  locale: string,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC', calendar: 'gregory' })
}

/** The format of tokens. Typed dates are read by it too. */
export function shapeFormat(
  locale: string,
  { unit, showsYear, clock }: DateShape,
): Intl.DateTimeFormat {
  return wallFormat(locale, {
    year: showsYear ? 'numeric' : undefined,
    month: unit === 'year' ? undefined : 'short',
    day: unit === 'day' ? 'numeric' : undefined,
    ...(clock && {
      hour: 'numeric',
      minute: '2-digit',
      second: clock === 'seconds' ? '2-digit' : undefined,
    }),
  })
}
