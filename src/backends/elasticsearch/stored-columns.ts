import { columnSet } from '../../columns/column-set.js'
import type { ColumnConfig } from '../../columns/config.js'
import type { ReadScope } from '../../columns/read-scope.js'
import type { Plan } from '../../model/plan.js'
import type { BackEnd } from '../lowering.js'
import { checkFields } from '../prepare.js'
import { planQuery } from './compile.js'
import type { ElasticsearchOptions } from './options.js'
import type { Query } from './queries.js'
import { type StoredField, storedField } from './stored-field.js'

/** Columns in one index, with the field of each worked out. */
export interface StoredColumns extends BackEnd {
  field(id: string): StoredField
  compile(plan: Plan, scope: ReadScope): Query
}

/** A faulty field throws here, and not on the first request that happens to use the column. */
export function storedColumns(
  list: readonly ColumnConfig[],
  options: ElasticsearchOptions,
): StoredColumns {
  checkFields(options, list)
  const fields = new Map(list.map((column) => [column.id, storedField(column, options)]))
  const columns = columnSet(list)
  const field = (id: string): StoredField => fields.get(columns.get(id).id)!
  return {
    columns,
    field,
    storesDays: ([column]) => fields.get(column!.id)?.storage === 'date',
    compile: (plan, scope) => planQuery(plan, scope, field),
  }
}
