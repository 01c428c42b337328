import { useEffect, useReducer, useRef } from 'react'
import type { FilterIssue } from '../../model/issue.js'
import { useLatest } from '../../react/use-latest.js'
import { useUi } from './filter-ui.js'
import { lookUpNames, type RemoteName, remoteNames } from './look-up-names.js'

type Lookup = 'pending' | 'answered' | 'failed'

export interface NameLookup {
  /** Asks the loaders for the unknown options among the issues. It gives nothing if none is left to ask for. */
  start(issues: FilterIssue[]): Promise<void> | undefined
  /** Whether a loader failed, so that an option may exist after all. Such a name is asked for again. */
  hasFailed(issues: FilterIssue[]): boolean
}

/** Looks up the remote options that a typed query names, each name once. */
export function useNameLookup(): NameLookup {
  const ui = useLatest(useUi())
  const lookups = useRef(new Map<string, { state: Lookup; done: Promise<void> }>())
  const controller = useRef<AbortController>(undefined)
  const [, render] = useReducer((count: number) => count + 1, 0)
  useEffect(() => {
    controller.current = new AbortController()
    return () => controller.current?.abort()
  }, [])

  const keyed = (issues: FilterIssue[]): (RemoteName & { key: string })[] =>
    remoteNames(issues, ui.current).map((wanted) => ({
      ...wanted,
      key: JSON.stringify([wanted.column.optionsOrigin, wanted.column.id, wanted.name]),
    }))

  return {
    hasFailed: (issues) =>
      keyed(issues).some(({ key }) => lookups.current.get(key)?.state === 'failed'),
    start(issues) {
      const waits = keyed(issues).flatMap(({ column, name, key }) => {
        const known = lookups.current.get(key)
        if (known?.state === 'answered') return []
        if (known?.state === 'pending') return known.done
        const settle = (state: Lookup) => (): void => {
          lookup.state = state
          render()
        }
        const done = lookUpNames(column, [name], ui.current, controller.current!.signal).then(
          settle('answered'),
          settle('failed'),
        )
        const lookup = { state: 'pending' as Lookup, done }
        lookups.current.set(key, lookup)
        return done
      })
      return waits.length > 0 ? Promise.all(waits).then(() => {}) : undefined
    },
  }
}
