export { parseAsFilters } from './server.js'
export { type UrlFilters, type UrlFiltersOptions, useUrlFilters } from './use-url-filters.js'
export type { UrlTableOptions } from './use-url-table.js'
export { type UrlTable, useUrlTable } from './use-url-table.js'
