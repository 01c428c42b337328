import { useEffect, useSyncExternalStore } from 'react'
import type { ColumnConfig } from '../../columns/config.js'
import { Problem } from '../../model/problem.js'
import { warnOnce } from '../../model/warn-once.js'
import type { StoreInternals } from '../../store/store.js'

/**
 * The columns that a prop names, without those that do not exist. That is no error: the app renders
 * a new column before the store has it, and a role or a file may lack one.
 */
export function useNamedColumns(
  store: StoreInternals<unknown>,
  ids: readonly string[],
): ColumnConfig[] {
  useSyncExternalStore(store.subscribe, store.getSnapshot, store.getSnapshot)
  const lookUp = (): (ColumnConfig | Problem)[] => {
    const { columns } = store.getFrame().table.scope
    return columns.list.length > 0 ? ids.map(columns.find) : []
  }
  // By now the store has what the app rendered.
  useEffect(() => {
    for (const problem of lookUp().filter((found) => found instanceof Problem)) {
      warnOnce(`a component names a column that the hook lacks. ${problem.at([]).message}`)
    }
  })
  return lookUp().filter((found): found is ColumnConfig => !(found instanceof Problem))
}
