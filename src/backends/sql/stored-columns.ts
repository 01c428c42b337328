import { columnSet } from '../../columns/column-set.js'
import type { ColumnConfig } from '../../columns/config.js'
import type { ReadScope } from '../../columns/read-scope.js'
import { hasDates, isRelated } from '../../columns/settings.js'
import type { Plan } from '../../model/plan.js'
import type { BackEnd } from '../lowering.js'
import { checkFields, optionsInside } from '../prepare.js'
import type { Dialect } from './dialect.js'
import { dialectOf } from './dialects.js'
import type { Sql } from './fragment.js'
import type { SqlOptions } from './options.js'
import { planSql } from './plan-sql.js'
import { holdsDays, storedField } from './stored-field.js'
import type { StoredTable } from './stored-table.js'

/** Columns in one database, with the storage of each worked out. */
export interface StoredColumns extends BackEnd, StoredTable {
  dialect: Dialect
  compile(plan: Plan, scope: ReadScope): Sql
}

function storedTable(
  list: readonly ColumnConfig[],
  options: SqlOptions,
  isJoined: boolean,
): StoredTable {
  const fields = new Map(
    list.map((column) => [column.id, storedField(column, options, { isJoined })]),
  )
  const columns = columnSet(list)
  const inner = new Map(
    list
      .filter(isRelated)
      .map((column) => [
        column.id,
        storedTable(column.columns!, optionsInside(options, column), true),
      ]),
  )
  return {
    field: (id) => fields.get(columns.get(id).id)!,
    otherField: (id) =>
      storedField(columns.get(id), options, { isJoined, prefix: 'filterbar_other' }),
    inside: (id) => inner.get(id)!,
  }
}

/** A missing storage throws here, and not on the first request that happens to use the column. */
export function storedColumns(list: readonly ColumnConfig[], options: SqlOptions): StoredColumns {
  const dialect = dialectOf(options ?? {})
  const table = storedTable(list, options, false)
  checkFields(options, list)
  return {
    ...table,
    dialect,
    columns: columnSet(list),
    storesDays(path) {
      const owner = path.slice(0, -1).reduce((outer, { id }) => outer.inside(id), table)
      const column = path.at(-1)!
      return hasDates(column) && holdsDays(owner.field(column.id))
    },
    compile: (plan, scope) => planSql(plan, scope, table, dialect.createScreen?.()),
  }
}
