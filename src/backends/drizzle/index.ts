export { drizzleTable } from './drizzle-table.js'
export type {
  ColumnEntry,
  DrizzleDatabase,
  DrizzleScope,
  DrizzleTable,
  DrizzleTableOptions,
} from './types.js'
