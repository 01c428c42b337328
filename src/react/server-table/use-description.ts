import { useCallback, useState } from 'react'
import { buildColumns } from '../../columns/build-columns.js'
import type { ColumnConfig } from '../../columns/config.js'
import type { TableDescription, TableParams } from '../../formats/table/exchange.js'
import { attempt } from '../../model/attempt.js'
import { lastResult } from '../../model/memo.js'
import { type Answer, answerIn } from './source.js'
import type { DescribedTableOptions, ServerTableOptions } from './types.js'

export interface Describing {
  /** What the next request should ask about the table. */
  wanted: TableParams['describe']
  /** Keeps the answer to that. Throws if the columns were wanted, and cannot be made from it. */
  take(answer: Answer): void
}

interface Described<TData> extends Describing {
  /** The app's options, with the route's columns where it gave none. */
  options: ServerTableOptions<TData>
  canSort(id: string): boolean
}

interface Known {
  source: string
  /** Empty for a route that was asked, and does not describe itself. */
  description?: Partial<TableDescription>
}

const NO_COLUMNS: never[] = []

/** What the route has said of its table: what it sorts by, and for a page with no column file, its columns. */
export function useDescription<TData>(
  given: ServerTableOptions<TData> | DescribedTableOptions<TData>,
  source: string,
): Described<TData> {
  const [known, setKnown] = useState<Known>({ source })
  const isOwn = known.source === source
  const initial = given.initialReply && attempt(() => answerIn(given.initialReply).description)
  if (isOwn && initial && !known.description) setKnown({ source, description: initial })
  const description = isOwn ? (known.description ?? initial) : undefined

  const { extensions = [], filtersFor } = given as DescribedTableOptions<TData>
  function columnsIn(sent: Known['description']): ColumnConfig<TData>[] {
    if (sent?.columns?.length) return buildColumns(sent.columns, extensions)
    const fix = sent
      ? 'Give the route sendColumns: true'
      : 'Send the whole body, with its description'
    throw new Error(`filterbar: the reply has no columns. ${fix}, or give the hook columnsConfig.`)
  }
  const [perSchema] = useState(() => lastResult<ColumnConfig<TData>[]>())
  // Columns that cannot be made are asked for again, and that request fails with the cause.
  const columnsConfig =
    given.columnsConfig !== undefined
      ? given.columnsConfig
      : perSchema(
          [description, ...extensions],
          () => attempt(() => columnsIn(description)) ?? NO_COLUMNS,
        )
  const isOwnColumns = given.columnsConfig !== undefined
  const lacksColumns = !isOwnColumns && columnsConfig.length === 0
  const wanted = lacksColumns ? 'columns' : description ? undefined : 'table'

  const sortable = description?.sortable
  return {
    options: {
      ...given,
      ...filtersFor?.(columnsConfig),
      columnsConfig,
      remoteOptions: given.remoteOptions ?? (isOwnColumns ? [] : description?.remoteOptions),
    },
    canSort: useCallback((id) => sortable?.includes(id) ?? true, [sortable]),
    wanted,
    take(answer) {
      if (lacksColumns) columnsIn(answer.description)
      if (wanted) setKnown({ source, description: answer.description ?? {} })
    },
  }
}
