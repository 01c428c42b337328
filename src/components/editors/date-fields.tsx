import type { ReactElement } from 'react'
import { dateTimeValue } from '../../columns/value-kinds.js'
import { Problem } from '../../model/problem.js'
import { clockText } from '../../values/clock-time.js'
import { type FixedDate, fixedDateText } from '../../values/date-text.js'
import { periodOf, readDateValue } from '../../values/period.js'
import { plainText } from '../../values/typed/plain-text.js'
import { typedContext } from '../../values/typed/typed-context.js'
import { isoDay, MINUTE, startOf, timeOfDay } from '../../values/wall-clock.js'
import { editorsTable } from '../../wording/built-in.js'
import { wallFormat, wallTimeOf } from '../../wording/date-wording.js'
import { plainSpaces } from '../../wording/wording.js'
import { onDemand } from '../base/on-demand.js'
import { useUi } from '../context/filter-ui.js'
import { Fields, useValueDraft, type ValueEditorProps } from './fields.js'

const Calendar = onDemand(async () => (await import('./calendar.js')).Calendar)

/** Typed dates, with a time of day where the column has one, and the calendar. */
export function DateFields(props: ValueEditorProps): ReactElement {
  const { wording, scope } = useUi()
  const say = wording.from(editorsTable)
  const { target, operator, onClose } = props
  const { column, condition } = target
  const context = typedContext(scope.context, wording.locale)
  const dateIn = (text: string): ReturnType<typeof readDateValue> =>
    readDateValue(plainText(text), context.spelling.day)

  /** The locale's own spelling, where it reads back as the same value. */
  function toText(value: string): string {
    const date = readDateValue(value)
    if (!('day' in date) || date.unit !== 'day' || date.offset) return value
    const day = plainSpaces(wallFormat(wording.locale, { dateStyle: 'medium' }).format(date.day))
    const text = date.time ? `${day} ${clockText(date.time)}` : day
    return dateTimeValue.read(text, context) === value ? text : value
  }

  const draft = useValueDraft(props, { toText, context })
  const dates = draft.texts.map(dateIn)
  const fixedDays = dates.map((date) => ('day' in date && date.unit === 'day' ? date : undefined))
  const timeOf = (date: FixedDate | undefined): string =>
    date?.time ? clockText({ start: timeOfDay(wallTimeOf(date, context)), length: MINUTE }) : ''
  const withTime = (day: number, time: string): string => isoDay(day) + (time && `T${time}`)

  const periods = dates.map((date) =>
    date instanceof Problem ? undefined : periodOf(date, context),
  )
  const dayOf = (instant: number): number => startOf(context.zone.toWall(instant), 'day')
  const known = periods.filter((period) => period !== undefined)
  const from =
    known.length > 0 ? dayOf(Math.min(...known.map((period) => period.start))) : undefined
  const to =
    known.length > 0 ? dayOf(Math.max(...known.map((period) => period.end)) - 1) : undefined

  function pick(day: number): void {
    const [first, second] = condition.values
    if (operator.arity !== 'range') {
      target.write({
        ...condition,
        operator: operator.name,
        values: [withTime(day, timeOf(fixedDays[0]))],
      })
      // With times, the day may be only half of the answer.
      if (column.type === 'date') onClose()
      return
    }
    const isSecondEnd = first && !second && from !== undefined
    const values = !isSecondEnd
      ? [isoDay(day), null]
      : day < from
        ? [isoDay(day), first]
        : [first, isoDay(day)]
    target.write({ ...condition, values })
  }

  function timeInput(index: number): ReactElement {
    const date = fixedDays[index]
    const end = operator.arity === 'range' ? `${say(index === 0 ? 'from' : 'to')}: ` : ''
    const setTime = (time: string): void =>
      draft.setTexts(
        draft.texts.map((text, i) =>
          i === index ? toText(withTime(startOf(wallTimeOf(date!, context), 'day'), time)) : text,
        ),
      )
    return (
      <input
        type="time"
        data-filterbar="input"
        aria-label={end + say('time')}
        disabled={!date}
        value={timeOf(date)}
        onChange={(event) => setTime(event.target.value)}
      />
    )
  }

  const today = dayOf(context.now)
  return (
    <>
      <Fields
        draft={draft}
        operator={operator}
        label={say('date')}
        focus="keyboard"
        placeholder={toText(fixedDateText({ day: today, unit: 'day' }))}
        after={operator.kind === dateTimeValue ? timeInput : undefined}
      />
      <Calendar
        fallback={<div data-filterbar="calendar" />}
        from={from}
        to={to}
        today={today}
        onPick={pick}
      />
    </>
  )
}
