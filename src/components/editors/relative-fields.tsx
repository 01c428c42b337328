import type { ComponentProps, ReactElement } from 'react'
import { readCondition } from '../../formats/read-condition.js'
import { Problem } from '../../model/problem.js'
import {
  type DurationUnit,
  durationText,
  isClockUnit,
  readDuration,
  readRelativeDate,
} from '../../values/relative-date.js'
import { plainText } from '../../values/typed/plain-text.js'
import { editorsTable } from '../../wording/editors-table.js'
import type { Mode } from '../base/mode-switch.js'
import { useUi } from '../context/filter-ui.js'
import type { KindProps } from './fields.js'
import { PiecesProvider } from './pieces-context.js'
import { useDraft } from './use-draft.js'

type Unit = DurationUnit | 'quarter'
type Parts = [amount: string, unit: Unit, sign: string]

/** A relative date that these fields can show. `today-1mo`, a single day, is for the typed field. */
export function relativeParts(value: unknown): Parts | undefined {
  const date = readRelativeDate(`${value}`)
  if (!date || date instanceof Problem || 'firstMonth' in date) return undefined
  const unit = 'unit' in date ? date.unit : date.anchor
  const parts: Parts = [`${Math.abs(date.amount)}`, unit, date.amount > 0 ? '+' : '-']
  return date.amount === 0
    ? date.anchor === 'now'
      ? undefined
      : parts
    : relativeValue(parts) === value
      ? parts
      : undefined
}

function relativeValue([amount, unit, sign]: Parts): string {
  if (unit === 'day') return `today${sign}${amount}d`
  return unit !== 'quarter' && isClockUnit(unit)
    ? `now${sign}${durationText({ amount: +amount, unit })}`
    : `${unit}${sign}${amount}`
}

function durationParts(value: unknown): Parts | undefined {
  const duration = readDuration(`${value}`)
  return duration instanceof Problem ? undefined : [`${duration.amount}`, duration.unit, '']
}

/** A unit of time as it is called after a typed amount. */
export function unitWord(unit: string, amount: string, locale: string): string | undefined {
  return new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay: 'long' })
    .formatToParts(amount === '1' ? 1 : 7)
    .find((part) => part.type === 'unit')?.value
}

/** "7 days" for `is in the last`, or "2 months ago" for an operator that takes a date. */
export function RelativeFields(props: KindProps & { modes: Mode[] }): ReactElement {
  const { wording, scope } = useUi()
  const say = wording.from(editorsTable)
  const { target, operator } = props
  const { column, condition } = target
  const isDuration = operator.kind.name === 'duration'
  const committed = (isDuration ? durationParts : relativeParts)(condition.values[0]) ?? [
    '',
    'day',
    '-',
  ]
  const draft = useDraft(props, committed, (texts) => {
    const [typed, unit, sign] = texts as Parts
    const amount = plainText(typed)
    if (!/^\d*$/.test(amount))
      return new Problem('notWholeNumber', { column: column.displayName, value: typed })
    const value = isDuration ? `${amount} ${unit}` : relativeValue([amount, unit, sign])
    return readCondition(column, operator.name, amount ? [value] : [], scope.context)
  })
  const [amount, unit, sign] = draft.texts as Parts
  const set = (index: number, text: string): void =>
    draft.setTexts(draft.texts.map((old, i) => (i === index ? text : old)))

  const hasClock = column.type === 'dateTime' || unit === 'minute' || unit === 'hour'
  const units = [
    ...(hasClock ? ['minute', 'hour'] : []),
    'day',
    'week',
    'month',
    ...(isDuration ? [] : ['quarter']),
    'year',
  ]
  const unitName = (name: string): string | undefined =>
    name === 'quarter' ? say('quarters') : unitWord(name, amount, wording.locale)

  const inputs = (fieldProps: ComponentProps<'input'>): ReactElement => (
    <>
      <span data-filterbar="field" data-arity="amount">
        <input
          {...fieldProps}
          data-filterbar="input"
          data-autofocus="keyboard"
          inputMode="numeric"
          aria-label={say('amount')}
          placeholder={wording.number(7)}
          value={amount}
          onChange={(event) => set(0, event.target.value)}
        />
      </span>
      <select
        data-filterbar="select"
        aria-label={say('unit')}
        value={unit}
        onChange={(event) => set(1, event.target.value)}
      >
        {units.map((name) => (
          <option key={name} value={name}>
            {unitName(name)}
          </option>
        ))}
      </select>
      {!isDuration && (
        <select
          data-filterbar="select"
          aria-label={say('direction')}
          value={sign}
          onChange={(event) => set(2, event.target.value)}
        >
          <option value="-">{say('ago')}</option>
          <option value="+">{say('fromNow')}</option>
        </select>
      )}
    </>
  )
  return (
    <PiecesProvider modes={props.modes} fields={{ draft, inputs }} presets={{ found: [] }}>
      {props.children}
    </PiecesProvider>
  )
}
