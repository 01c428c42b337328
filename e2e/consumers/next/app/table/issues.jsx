'use client'

import { DataTableFilter, useServerTable } from 'filterbar'
import { useUrlTable } from 'filterbar/nuqs'
import { useEffect, useState } from 'react'
import { listIssues } from './actions.js'

// No column file: the columns come with the first reply.
export function Issues({ initialReply }) {
  const { filter, rows, total, pageIndex, setPageIndex } = useServerTable({
    source: (params) => listIssues(params),
    defaultPageSize: 2,
    initialReply,
    ...useUrlTable(),
  })
  const [isHydrated, setIsHydrated] = useState(false)
  useEffect(() => setIsHydrated(true), [])
  return (
    <main>
      <DataTableFilter {...filter} resultCount={total} />
      <ul>
        {rows.map(({ id, title }) => (
          <li key={id}>{title}</li>
        ))}
      </ul>
      <button type="button" disabled={!isHydrated} onClick={() => setPageIndex(pageIndex + 1)}>
        Next
      </button>
    </main>
  )
}
