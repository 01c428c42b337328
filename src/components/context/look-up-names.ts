import { columnPaths } from '../../columns/column-path.js'
import type { ColumnConfig, ColumnOption } from '../../columns/config.js'
import type { FilterIssue } from '../../model/issue.js'
import type { Column } from '../../store/live-column.js'
import type { FilterUi } from './filter-ui.js'
import { labelKeyOf } from './remote-labels.js'

// Each is a request of its own.
const AT_A_TIME = 6
const MAX_SEARCHES = 200

/** Asks a column's loader for names, as values and as labels, and remembers the options that it gives. */
export async function lookUpNames(
  column: ColumnConfig,
  names: string[],
  { labels }: FilterUi,
  signal: AbortSignal,
): Promise<void> {
  const { loadOptions } = column
  const id = labelKeyOf(column)
  const ask = async (search: string, values?: string[]): Promise<readonly ColumnOption[]> =>
    (await loadOptions!({ search, values, signal })).options
  // A label is no valid id, and a server may well refuse it as one.
  const found = [...(await ask('', names).catch(() => []))]
  const known = new Set(
    [...labels.list(id), ...found].flatMap(({ value, label }) => [value, label]),
  )
  const searched = names.filter((name) => !known.has(name)).slice(0, MAX_SEARCHES)
  for (let start = 0; start < searched.length && !signal.aborted; start += AT_A_TIME) {
    const pages = await Promise.all(
      searched.slice(start, start + AT_A_TIME).map((name) => ask(name)),
    )
    found.push(...pages.flat())
  }
  if (!signal.aborted) labels.remember(id, found, names)
}

export interface RemoteNames {
  column: Column
  names: string[]
}

/** The names in a typed query that only a loader could know. */
export function remoteNames(issues: FilterIssue[], { scope }: FilterUi): RemoteNames[] {
  return issues.flatMap(({ params: { columnId, unasked } }) => {
    if (unasked === undefined) return []
    // An issue does not say whose rows it is about, so each column with that id is asked.
    const columns = columnPaths(scope.columns.list).map((path) => path.at(-1) as Column)
    return columns
      .filter(({ id, loadOptions }) => id === columnId && loadOptions)
      .map((column) => ({ column, names: `${unasked}`.split('\n') }))
  })
}
