'use client'

import { createColumnConfigHelper, useDataTableFilters } from 'filterbar/react'

const columnsConfig = [createColumnConfigHelper().text().id('title').build()]

export default function Page() {
  const filter = useDataTableFilters({ columnsConfig })
  return <p>Ready {filter.filteredData.length}</p>
}
