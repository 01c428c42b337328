import type { ColumnConfig } from '../../columns/config.js'
import type { FilterIssue } from '../../model/issue.js'
import type { Column } from '../../store/live-column.js'
import type { FilterUi } from './filter-ui.js'

// Each is a request of its own.
const MAX_SEARCHES = 20

/** Asks a column's loader for names, as values and as labels, and remembers the options that it gives. */
export async function lookUpNames(
  { id, loadOptions }: ColumnConfig,
  names: string[],
  { labels }: FilterUi,
  signal: AbortSignal,
): Promise<void> {
  const ask = async (search: string, values?: string[]): Promise<void> => {
    const { options } = await loadOptions!({ search, values, signal })
    if (!signal.aborted) labels.remember(id, options)
  }
  // A label is no valid id, and a server may well refuse it as one.
  await ask('', names).catch(() => {})
  const unknown = names.filter((name) => !labels.find(id, name))
  await Promise.all(unknown.slice(0, MAX_SEARCHES).map((name) => ask(name)))
}

export interface RemoteName {
  column: Column
  name: string
}

/** The names in a typed query that only a loader could know. */
export function remoteNames(issues: FilterIssue[], { columnOf }: FilterUi): RemoteName[] {
  return issues.flatMap(({ reason, params }) => {
    const column = reason === 'unknownOption' ? columnOf(`${params.columnId}`) : undefined
    return column?.loadOptions ? { column, name: `${params.name}` } : []
  })
}
