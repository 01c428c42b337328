import { useEffect, useMemo } from 'react'
import { type LooseReadings, looseReadings } from '../../formats/query/typed/loose-readings.js'
import type { Steps } from '../../model/steps.js'
import { useLatest } from '../../react/use-latest.js'
import { type FilterUi, useUi } from '../context/filter-ui.js'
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
}

/** The filters that some text could mean. Remote options that it names are looked up once typing pauses. */
export function useReadings(text: string): Readings {
  const ui = useUi()
  const readings = useMemo(() => readingsOf(text, ui), [text, ui])
  const issues = [...readings.issues, ...readings.nearMisses]
  const lookup = useNameLookup()
  const lookUp = useLatest(() => lookup.start(issues))
  useEffect(() => {
    const timer = text ? setTimeout(() => lookUp.current(), ui.debounce) : undefined
    return () => clearTimeout(timer)
  }, [text, ui.debounce, lookUp])
  const [first] = issues
  const message = lookup.hasFailed(issues) ? ui.say('loadFailed') : first && ui.wording.issue(first)
  return { ...readings, message }
}
