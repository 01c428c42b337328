export { parseAsFilters } from './server.js'
export { type UrlFilters, type UrlFiltersOptions, useUrlFilters } from './use-url-filters.js'
export { useUrlTable } from './use-url-table.js'
