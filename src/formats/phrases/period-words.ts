/** Periods that people name and Intl does not: "year to date", "FY2027", "week 10". */
import type { ColumnConfig } from '../../columns/config.js'
import { namedPeriods } from '../../values/named-periods.js'
import { squeezed } from '../../values/typed/plain-text.js'
import { dayParts, isoDay, shift, wallDay } from '../../values/wall-clock.js'
import { type PhraseScope, templateIn } from './phrase.js'

const UNITS: Record<string, string> = { w: 'week', m: 'month', q: 'quarter', y: 'year' }
const STEPS: Record<string, string> = {
  this: '',
  current: '',
  last: '-1',
  previous: '-1',
  next: '+1',
}

const TO_DATE =
  /^(?:(?:this )?(fiscal )?(?:(w)eek|(m)onth|(q)uarter|(y)ear)[ -]to[ -]date|(f)?([wmqy])td)$/
const FISCAL =
  /^(?:(this|current|last|previous|next) )?(?:(?:fiscal|financial) (?:(q)uarter|(y)ear)|f([qy]))$/
const NUMBERED_FISCAL = /^(?:q([1-4]) )?fy ?(\d\d|\d{4})(?:[ -]?q([1-4]))?$/
const WEEK = /^(?:(\d{4})[ -]?)?(?:w|[ck]w|week) ?(\d\d?)(?:(?:,| of)?[ /](\d{4}))?$/

/** A fiscal year has the number of the year in which it ends. */
function numberedFiscal(text: string, firstMonth: number): string[] | undefined {
  const [, before, digits, quarter = before] = NUMBERED_FISCAL.exec(text) ?? []
  if (!digits) return undefined
  const lastYear = Number(digits.padStart(4, '20'))
  const yearStart = wallDay(firstMonth === 1 ? lastYear : lastYear - 1, firstMonth, 1)
  const start = shift(yearStart, Number(quarter ?? 1) - 1, 'quarter')
  return [start, shift(start, quarter ? 2 : 11, 'month')].map((month) => isoDay(month).slice(0, 7))
}

/** Gives one date as the state spells it, or the two ends of a range. */
export function readPeriodWords(
  typed: string,
  { fiscalYearStart }: ColumnConfig,
  scope: PhraseScope,
): string[] | undefined {
  const text = typed.toLowerCase()
  const named = namedPeriods(fiscalYearStart).find(
    ({ name }) => squeezed(templateIn(scope, name)) === squeezed(text),
  )
  if (named) return named.values

  const [, before, week, year = before] = WEEK.exec(text) ?? []
  const thisYear = (): number => dayParts(scope.context.zone.toWall(scope.context.now))[0]
  if (week) return [`${year ?? thisYear()}-W${week.padStart(2, '0')}`]

  const letters = TO_DATE.exec(text)?.slice(1).filter(Boolean)
  if (letters?.length === 1) return [UNITS[letters[0]!]!, 'today']
  if (!fiscalYearStart) return undefined
  if (letters) return [`${UNITS[letters[1]!]}@${fiscalYearStart}`, 'today']
  const [, step = 'this', ...unit] = FISCAL.exec(text) ?? []
  if (unit.length > 0) return [`${UNITS[unit.find(Boolean)!]}@${fiscalYearStart}${STEPS[step]}`]
  return numberedFiscal(text, fiscalYearStart)
}
