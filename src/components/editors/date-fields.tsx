import type { KeyboardEvent, ReactElement } from 'react'
import { dateTimeValue } from '../../columns/value-kinds.js'
import type { Notation, Phrase } from '../../formats/phrases/phrase.js'
import { readPhrase } from '../../formats/phrases/read-phrase.js'
import { valuesInOrder } from '../../formats/range-order.js'
import type { FilterModel } from '../../model/filters.js'
import { Problem } from '../../model/problem.js'
import { sameValue } from '../../model/same-value.js'
import { clockText } from '../../values/clock-time.js'
import { wallFormat } from '../../values/date-format.js'
import { type FixedDate, fixedDateText } from '../../values/date-text.js'
import { periodOf, readDateValue } from '../../values/period.js'
import { isoDay, MINUTE, startOf, timeOfDay } from '../../values/wall-clock.js'
import { dateName, wallTimeOf } from '../../wording/date-wording.js'
import { editorsTable } from '../../wording/editors-table.js'
import { plainSpaces } from '../../wording/wording.js'
import { isComposing } from '../base/keys.js'
import type { Mode } from '../base/mode-switch.js'
import { searchLabels } from '../base/search-labels.js'
import { useUi } from '../context/filter-ui.js'
import { typedScopeOf } from '../context/typed-scope-of.js'
import { presetsFor } from './date-presets.js'
import { type Field, type KindProps, useValueDraft } from './fields.js'
import { PiecesProvider } from './pieces-context.js'
import { valueFields } from './value-fields.js'

// What the next keys could be: a digit or two, a month or day, or a year.
const CONTINUATIONS = ['0', '1', '00', '-01', ' 2000']
// A text of the draft is the date field's, and after this the time input's. No field can hold one.
const BEFORE_TIME = '\n'

const dayText = (text: string): string => text.split(BEFORE_TIME)[0]!

/** Typed dates, with a time of day where the column has one; the calendar; and the presets. */
export function DateFields(props: KindProps & { modes: Mode[] }): ReactElement {
  const ui = useUi()
  const { wording, scope } = ui
  const { context } = scope
  const say = wording.from(editorsTable)
  const { target, operator, onClose } = props
  const { column, condition } = target
  const typedScope = typedScopeOf(ui)
  const phraseIn = (text: string, notation: Notation): Phrase | Problem =>
    readPhrase(text, column, operator, { ...typedScope, notation })

  const hasTimeInputs = operator.kind === dateTimeValue

  /** In words; a day has its year, so that it is plain how to change that. */
  function toText(value: string): string {
    const date = readDateValue(value)
    if (!('day' in date) || date.unit !== 'day')
      return dateName(value, wording, context, column.fiscalYearStart)
    const wall = wallTimeOf(date, context)
    const words = plainSpaces(wallFormat(wording.locale, { dateStyle: 'medium' }).format(wall))
    const readsBack = (notation: Notation): boolean =>
      sameValue(phraseIn(words, notation), { values: [isoDay(wall)] })
    const day = readsBack('locale') && readsBack('cells') ? words : isoDay(wall)
    return date.time ? day + BEFORE_TIME + timeOf(date) : day
  }

  function fromText(text: string, { index, notation }: Field): Phrase | Problem {
    // Two values may have the same words, such as the week and the day that are "2 weeks ago".
    const own = valuesInOrder(condition, column, context)[index]
    if (typeof own === 'string' && toText(own) === text) return { values: [own] }
    const [words = '', time] = text.split(BEFORE_TIME)
    const phrase = phraseIn(words, notation)
    if (phrase instanceof Problem || !time || phrase.values.length > 1) return phrase
    const isDay = /^\d{4}-\d\d-\d\d$/.test(`${phrase.values[0]}`)
    return isDay ? { ...phrase, values: [`${phrase.values[0]}T${time}`] } : phrase
  }

  function timeOf(date: FixedDate | undefined): string {
    if (!date?.time) return ''
    const start = timeOfDay(wallTimeOf(date, context))
    return clockText({ start, length: start % MINUTE < 1000 ? MINUTE : 1000 })
  }

  /** The "2024" of "2024-02-29" is a valid date, but not one that anybody wants applied. */
  function isOnTheWay(texts: string[], next: FilterModel): boolean {
    const canGoOn = (text: string, index: number): boolean =>
      next.values[index] !== condition.values[index] &&
      CONTINUATIONS.some((more) => !(phraseIn(dayText(text) + more, 'cells') instanceof Problem))
    return (
      next.operator !== operator.name ||
      texts.some((text, index) => text.trim() && canGoOn(text, index))
    )
  }

  const draft = useValueDraft(props, { toText, fromText, isOnTheWay })
  const phrases = draft.readPhrases()
  const dates = phrases.map((phrase) =>
    readDateValue(phrase && !(phrase instanceof Problem) ? `${phrase.values[0]}` : ''),
  )
  const unread = draft.texts.find((_, index) => phrases[index] instanceof Problem)
  const found =
    unread && /\p{L}/u.test(unread) && draft.texts.filter(Boolean).length === 1
      ? searchLabels(presetsFor(props, ui), dayText(unread))
      : []

  function takeFoundPreset(event: KeyboardEvent): void {
    const [preset] = found
    if (event.key !== 'Enter' || isComposing(event.nativeEvent) || !preset) return
    event.preventDefault()
    event.stopPropagation()
    // Takes back whatever was applied on the way, so that closing does not do so later.
    target.flush.current?.()
    target.write({ ...condition, operator: preset.operator.name, values: preset.values })
    onClose()
  }

  const fixedDays = dates.map((date) => ('day' in date && date.unit === 'day' ? date : undefined))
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

  const [first, second] = condition.values
  const isSecondEnd = operator.arity === 'range' && first && !second && from !== undefined

  function pick(day: number): void {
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
        step={timeOf(date).length > 'HH:mm'.length ? 1 : undefined}
        value={timeOf(date)}
        onChange={(event) => setTime(event.target.value)}
      />
    )
  }

  const today = dayOf(context.now)
  /** A day that is typed anew keeps its time. */
  const setDays = (days: string[]): void =>
    draft.setTexts(
      days.map((day, index) => {
        const [, time] = draft.texts[index]?.split(BEFORE_TIME) ?? []
        return day.trim() && time ? day + BEFORE_TIME + time : day
      }),
    )
  const fields = valueFields({
    draft: { ...draft, texts: draft.texts.map(dayText), setTexts: setDays },
    operator,
    label: say('date'),
    focus: 'keyboard',
    onKeyDown: takeFoundPreset,
    placeholder: toText(fixedDateText({ day: today, unit: 'day' })),
    after: hasTimeInputs ? timeInput : undefined,
  })
  const calendar = { from, to, today, awaitsSecondEnd: Boolean(isSecondEnd), onPick: pick }
  return (
    <PiecesProvider modes={props.modes} fields={fields} calendar={calendar} presets={{ found }}>
      {props.children}
    </PiecesProvider>
  )
}
