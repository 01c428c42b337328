'use client'

import { createColumnConfigHelper, DataTableFilter, useDataTableFilters } from 'filterbar'

const columnsConfig = [createColumnConfigHelper().text().id('title').build()]

export default function Page() {
  const filter = useDataTableFilters({ columnsConfig })
  return (
    <>
      <DataTableFilter {...filter} />
      <p>Ready</p>
    </>
  )
}
