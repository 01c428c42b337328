export { createTSTColumns, createTSTFilters } from './column-filters.js'
export { createTSTOptions } from './table-options.js'
