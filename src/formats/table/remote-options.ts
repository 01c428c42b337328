import { columnSet } from '../../columns/column-set.js'
import type { ColumnConfig } from '../../columns/config.js'
import { hasOptions } from '../../columns/settings.js'

/** Throws for an id that is not that of an option or multiOption column. */
export function checkRemoteOptions(ids: readonly string[], columns: readonly ColumnConfig[]): void {
  const { get } = columnSet(columns)
  const wrong = ids.find((id) => !hasOptions(get(id)))
  if (wrong === undefined) return
  throw new Error(`filterbar: column "${wrong}" has no options. Take it out of remoteOptions.`)
}
