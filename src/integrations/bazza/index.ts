export type { DataTableFilterActions } from './types.js'
