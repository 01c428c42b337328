import { useEffect, useReducer, useRef } from 'react'
import { useLatest } from '../../react/use-latest.js'
import { useUi } from './filter-ui.js'
import { lookUpNames, type RemoteNames } from './look-up-names.js'
import { labelKeyOf } from './remote-labels.js'

type Lookup = 'pending' | 'answered' | 'failed'

export interface NameLookup {
  /** Asks the loaders. It gives nothing if nothing is left to ask for. */
  start(wanted: RemoteNames[]): Promise<void> | undefined
  /** Whether a loader failed, so that an option may exist after all. Such a name is asked for again. */
  hasFailed(wanted: RemoteNames[]): boolean
}

const keyOf = ({ column, names }: RemoteNames): string =>
  JSON.stringify([column.optionsOrigin, labelKeyOf(column), names])

/** Looks up the remote options that typed text names, each name once. */
export function useNameLookup(): NameLookup {
  const ui = useLatest(useUi())
  const lookups = useRef(new Map<string, { state: Lookup; done: Promise<void> }>())
  const controller = useRef<AbortController>(undefined)
  const [, render] = useReducer((count: number) => count + 1, 0)
  useEffect(() => {
    controller.current = new AbortController()
    return () => controller.current?.abort()
  }, [])

  return {
    hasFailed: (wanted) =>
      wanted.some((one) => lookups.current.get(keyOf(one))?.state === 'failed'),
    start(wanted) {
      const waits = wanted.flatMap((one) => {
        const known = lookups.current.get(keyOf(one))
        if (known?.state === 'answered') return []
        if (known?.state === 'pending') return known.done
        const { signal } = controller.current!
        const settle = (state: Lookup) => (): void => {
          lookup.state = state
          if (!signal.aborted) render()
        }
        const done = lookUpNames(one.column, one.names, ui.current, signal).then(
          settle('answered'),
          settle('failed'),
        )
        const lookup = { state: 'pending' as Lookup, done }
        lookups.current.set(keyOf(one), lookup)
        return done
      })
      return waits.length > 0 ? Promise.all(waits).then(() => {}) : undefined
    },
  }
}
