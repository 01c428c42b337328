'use client'

import { DataTableFilter, useDataTableFilters } from 'filterbar'
import { useUrlFilters } from 'filterbar/nuqs'
import { columnsConfig } from './columns.js'

export function Bar({ faceted }) {
  const url = useUrlFilters(columnsConfig, { shallow: false })
  const filter = useDataTableFilters({ strategy: 'server', columnsConfig, faceted, ...url })
  return <DataTableFilter {...filter} ref={(bar) => bar?.setAttribute('data-hydrated', '')} />
}
