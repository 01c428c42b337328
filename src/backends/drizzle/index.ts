export { drizzleTable } from './drizzle-table.js'
export type { DrizzleScope, DrizzleTable, DrizzleTableOptions } from './types.js'
