import type { StoredField } from './stored-field.js'

/** The columns of one table: the outermost, or that of a related column. */
export interface StoredTable {
  field(id: string): StoredField
  /** The same, to stand in one test beside another field. */
  otherField(id: string): StoredField
  /** The table of a related column's rows. */
  inside(id: string): StoredTable
}
