import { type PointerEvent, type ReactElement, useState } from 'react'
import {
  type ChevronProps,
  type ClassNames,
  DayPicker,
  type DayPickerProps,
  type DropdownProps,
  getDefaultClassNames,
} from 'react-day-picker'
import { wallFormat } from '../../values/date-format.js'
import { dayParts, wallDay } from '../../values/wall-clock.js'
import { editorsTable } from '../../wording/editors-table.js'
import { Glyph } from '../base/icons.js'
import { useUi } from '../context/filter-ui.js'
import { useIsRightToLeft } from '../context/use-is-right-to-left.js'

/** Days are wall times, so that the runtime's zone has no say in which day was picked. */
export interface CalendarProps {
  from?: number
  to?: number
  today: number
  /** The next pick ends a range, so the days that it would add are marked. */
  awaitsSecondEnd: boolean
  onPick(day: number): void
}

/** The picker works with local dates. Noon exists on every day in every zone; midnight does not. */
function toLocal(wall: number): Date {
  const [year, month, day] = dayParts(wall)
  const date = new Date(2000, 0, 1, 12)
  date.setFullYear(year, month - 1, day)
  return date
}

const toWall = (date: Date): number =>
  wallDay(date.getFullYear(), date.getMonth() + 1, date.getDate())

// Our own class names keep an app's styles for the same library apart from ours.
const CLASS_NAMES = Object.fromEntries(
  Object.keys(getDefaultClassNames()).map((key) => [key, `filterbar-${key.replaceAll('_', '-')}`]),
) as ClassNames

const PREVIEW_CLASS_NAMES = {
  preview: 'filterbar-preview',
  previewStart: 'filterbar-preview-start',
  previewEnd: 'filterbar-preview-end',
}

/** The days that lie between those picked and `end`, and which side `end` closes. */
function previewOf(from: number, to: number, end: number): DayPickerProps['modifiers'] {
  const isAdded = (day: number): boolean => (end <= day && day < from) || (to < day && day <= end)
  return {
    preview: (date) => isAdded(toWall(date)),
    previewStart: end < from && toLocal(end),
    previewEnd: end > to && toLocal(end),
  }
}

function dayUnder({ target }: PointerEvent): number | undefined {
  const day = (target as Element).closest('[data-day]')?.getAttribute('data-day')
  return day ? Date.parse(day) : undefined
}

const COMPONENTS = {
  Chevron: ({ orientation }: ChevronProps) => (
    <Glyph name={orientation === 'left' ? 'back' : 'forward'} />
  ),
  Dropdown: ({ options, value, onChange, 'aria-label': label }: DropdownProps) => (
    <select data-filterbar="select" aria-label={label} value={value} onChange={onChange}>
      {options?.map((option) => (
        <option key={option.value} value={option.value} disabled={option.disabled}>
          {option.label}
        </option>
      ))}
    </select>
  ),
}

export function Calendar({
  from,
  to,
  today,
  awaitsSecondEnd,
  onPick,
}: CalendarProps): ReactElement {
  const { wording, snapshot } = useUi()
  const isRightToLeft = useIsRightToLeft()
  const say = wording.from(editorsTable)
  const [view, setView] = useState({ month: from ?? today, from, to })
  // The page turns to whichever end has changed.
  if (view.from !== from || view.to !== to) {
    setView({ month: (view.from === from ? to : from) ?? view.month, from, to })
  }
  const [hovered, setHovered] = useState<number>()
  const [focused, setFocused] = useState<number>()
  const end = awaitsSecondEnd ? (hovered ?? focused) : undefined
  const formatter = (options: Intl.DateTimeFormatOptions): ((date: Date) => string) => {
    const format = wallFormat(wording.locale, options)
    return (date) => format.format(toWall(date))
  }
  const [year] = dayParts(view.month)
  const [thisYear] = dayParts(today)
  const isNear = Math.abs(year - thisYear) < 100
  const monthAndYear = formatter({ month: 'long', year: 'numeric' })

  return (
    <div
      style={{ display: 'contents' }}
      // Not on entering: a page that the keys turn puts a new day under a pointer at rest.
      onPointerMove={(event) => setHovered(dayUnder(event))}
      onPointerLeave={() => setHovered(undefined)}
    >
      <DayPicker
        mode="range"
        selected={from === undefined ? undefined : { from: toLocal(from), to: toLocal(to ?? from) }}
        onSelect={(_, day) => onPick(toWall(day))}
        onDayFocus={(day) => {
          setFocused(toWall(day))
          setHovered(undefined)
        }}
        onDayBlur={() => setFocused(undefined)}
        modifiers={
          from === undefined || end === undefined ? undefined : previewOf(from, to ?? from, end)
        }
        modifiersClassNames={PREVIEW_CLASS_NAMES}
        month={toLocal(view.month)}
        onMonthChange={(month) => setView({ ...view, month: toWall(month) })}
        today={toLocal(today)}
        startMonth={toLocal(wallDay(Math.max(1, (isNear ? thisYear : year) - 100), 1, 1))}
        endMonth={toLocal(wallDay(Math.min(9999, Math.max(year, thisYear) + 20), 12, 1))}
        weekStartsOn={snapshot.context.weekStartsOn as DayPickerProps['weekStartsOn']}
        dir={isRightToLeft ? 'rtl' : 'ltr'}
        lang={wording.locale}
        captionLayout="dropdown"
        navLayout="after"
        fixedWeeks
        showOutsideDays
        classNames={CLASS_NAMES}
        components={COMPONENTS}
        formatters={{
          formatCaption: monthAndYear,
          formatDay: (date) => wording.number(date.getDate()),
          formatMonthDropdown: formatter({ month: 'long' }),
          formatYearDropdown: formatter({ year: 'numeric' }),
          formatWeekdayName: formatter({ weekday: 'narrow' }),
        }}
        labels={{
          labelDayButton: formatter({ dateStyle: 'full' }),
          labelGrid: monthAndYear,
          labelWeekday: formatter({ weekday: 'long' }),
          labelNav: () => say('month'),
          labelMonthDropdown: () => say('month'),
          labelYearDropdown: () => say('year'),
          labelPrevious: () => say('previousMonth'),
          labelNext: () => say('nextMonth'),
        }}
      />
    </div>
  )
}
