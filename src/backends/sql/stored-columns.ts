import { columnSet } from '../../columns/column-set.js'
import type { ColumnConfig } from '../../columns/config.js'
import type { ReadScope } from '../../columns/read-scope.js'
import type { Plan } from '../../model/plan.js'
import type { BackEnd } from '../lowering.js'
import { checkFields } from '../prepare.js'
import { planSql } from './compile.js'
import type { Dialect } from './dialect.js'
import { dialectOf } from './dialects.js'
import type { Sql } from './fragment.js'
import type { SqlOptions } from './options.js'
import { holdsDays, type StoredField, storedField } from './stored-field.js'

/** Columns in one database, with the storage of each worked out. */
export interface StoredColumns extends BackEnd {
  dialect: Dialect
  field(id: string): StoredField
  compile(plan: Plan, scope: ReadScope): Sql
}

/** A missing storage throws here, and not on the first request that happens to use the column. */
export function storedColumns(list: readonly ColumnConfig[], options: SqlOptions): StoredColumns {
  const dialect = dialectOf(options ?? {})
  const fields = new Map(list.map((column) => [column.id, storedField(column, options)]))
  checkFields(options, list)
  const columns = columnSet(list)
  const field = (id: string): StoredField => fields.get(columns.get(id).id)!
  return {
    dialect,
    columns,
    field,
    storesDays: ({ id }) => fields.has(id) && holdsDays(field(id)),
    compile(plan, scope) {
      const screen = dialect.createScreen?.()
      return planSql(plan, scope, (id) => ({ ...field(id), screen }))
    },
  }
}
