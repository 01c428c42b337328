import { useEffect, useMemo } from 'react'
import { type LooseReadings, looseReadings } from '../../formats/query/typed/loose-readings.js'
import type { Steps } from '../../model/steps.js'
import { useLatest } from '../../react/use-latest.js'
import { type FilterUi, useUi } from '../context/filter-ui.js'
import { type RemoteNames, remoteNames } from '../context/look-up-names.js'
import { labelKeyOf } from '../context/remote-labels.js'
import { typedScopeOf } from '../context/typed-scope-of.js'
import { useNameLookup } from '../context/use-name-lookup.js'

const NO_READINGS: LooseReadings = { issues: [], guesses: [], nearMisses: [] }
/** Between them they reach the readers of words, numbers and dates. None is read as an option. */
const SAMPLES = ['w', 'some words', '>1', 'last month', 'mar 3']

export function readingsOf(text: string, ui: FilterUi): LooseReadings {
  return text ? looseReadings(text, typedScopeOf(ui)) : NO_READINGS
}

/** The readers make their Intl formats and patterns on first use, which would hold up the first key. */
export function* warmUpReaders(ui: { current: FilterUi }): Steps {
  for (const sample of SAMPLES) yield readingsOf(sample, ui.current)
}

interface Readings extends LooseReadings {
  /** Why the text gives no filter, in words. */
  message?: string
  /** A loader has yet to say whether the text names its options. */
  isLookingUp: boolean
}

/** Text that is no query may be an option of any column that has a loader, or a list of them. */
function bareNames(text: string, { columns, labels }: FilterUi): RemoteNames[] {
  const parts = text.split(/, +| or /).filter(Boolean)
  return columns.flatMap((column) => {
    const names = [...new Set([text, ...parts])].filter(
      (name) => !labels.wasAsked(labelKeyOf(column), name),
    )
    return column.loadOptions && names.length > 0 ? { column, names } : []
  })
}

/** The filters that some text could mean. Remote options that it names are looked up once typing pauses. */
export function useReadings(text: string): Readings {
  const ui = useUi()
  const readings = useMemo(() => readingsOf(text, ui), [text, ui])
  const issues = [...readings.issues, ...readings.nearMisses]
  const named = remoteNames(issues, ui)
  const isPlain = text.length > 1 && !readings.query && issues.length === 0
  const wanted = isPlain ? bareNames(text, ui) : named
  const lookup = useNameLookup()
  const lookUp = useLatest(() => lookup.start(wanted))
  // An answer may bring up the next name.
  const key = JSON.stringify(wanted.map(({ names }) => names))
  useEffect(() => {
    const timer = key === '[]' ? undefined : setTimeout(() => lookUp.current(), ui.debounce)
    return () => clearTimeout(timer)
  }, [key, ui.debounce, lookUp])
  const [first] = issues
  const hasFailed = lookup.hasFailed(wanted)
  const message = hasFailed ? ui.say('loadFailed') : first && ui.wording.issue(first)
  return { ...readings, message, isLookingUp: wanted.length > 0 && !hasFailed }
}
