import { columnSet } from '../../columns/column-set.js'
import type { ColumnConfig } from '../../columns/config.js'
import type { ReadScope } from '../../columns/read-scope.js'
import type { Plan } from '../../model/plan.js'
import type { BackEnd } from '../lowering.js'
import { checkFields } from '../prepare.js'
import type { ElasticsearchOptions } from './options.js'
import { planQuery } from './plan-query.js'
import type { Query } from './queries.js'
import { fieldInside, type StoredField, storedField } from './stored-field.js'

/** Columns in one index, with the field of each worked out. */
export interface StoredColumns extends BackEnd {
  field(id: string): StoredField
  /** The field of each column on a path through related ones. */
  fieldsAlong(path: readonly ColumnConfig[]): StoredField[]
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
  function fieldsAlong(path: readonly ColumnConfig[]): StoredField[] {
    const found: StoredField[] = []
    for (const { id } of path)
      found.push(found[0] ? fieldInside(found.at(-1)!)(id) : fields.get(id)!)
    return found
  }
  return {
    columns,
    fieldsAlong,
    field,
    // The free-text search is a column with no field.
    storesDays: (path) => fieldsAlong(path).at(-1)?.storage === 'date',
    compile: (plan, scope) => planQuery(plan, scope, field),
  }
}
