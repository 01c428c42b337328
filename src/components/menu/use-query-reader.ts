import { useEffect, useState } from 'react'
import type { LooseReadings } from '../../formats/query/typed/loose-readings.js'
import { inNextTask } from '../base/next-task.js'
import { useUi } from '../context/filter-ui.js'
import { typedScopeOf } from '../context/typed-scope-of.js'

type Reader = typeof import('../../formats/query/typed/loose-readings.js')

let reader: Reader | undefined

/**
 * Gives the filters that some text could mean. The parser loads when the menu first opens; text
 * pasted before that is offered as a row once it has.
 */
export function useQueryReader(): (text: string) => LooseReadings {
  const ui = useUi()
  const [, setLoaded] = useState(Boolean(reader))
  useEffect(() => {
    const load = async (): Promise<void> => {
      reader ??= await import('../../formats/query/typed/loose-readings.js').catch(() => undefined)
      setLoaded(Boolean(reader))
    }
    return inNextTask(load)
  }, [])
  return (text) =>
    (text && reader?.looseReadings(text, typedScopeOf(ui))) || {
      issues: [],
      guesses: [],
      nearMisses: [],
    }
}
