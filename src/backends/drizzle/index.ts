export { drizzleTable } from './drizzle-table.js'
export type {
  ColumnEntry,
  DrizzleDatabase,
  DrizzleRow,
  DrizzleScope,
  DrizzleTable,
  DrizzleTableOptions,
} from './types.js'
