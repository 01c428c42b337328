import { getTableName, type Table } from 'drizzle-orm'
import { answer } from '../sql/table/answer.js'
import { exportRows } from '../sql/table/export.js'
import { matchingRows } from '../sql/table/matching.js'
import { tableOf } from '../sql/table/table.js'
import type { TableScope } from '../sql/table/table-options.js'
import { checkScope } from '../table/options.js'
import type { CheckedDrizzleOptions, ConfigOf } from './checked-types.js'
import { conditionOf, drizzleSql, queryOn } from './connection.js'
import { definitionOf } from './definition.js'
import type {
  ColumnEntry,
  DrizzleDatabase,
  DrizzleRow,
  DrizzleScope,
  DrizzleTable,
  DrizzleTableOptions,
  IdOf,
  KeyOf,
} from './types.js'

/**
 * A `defineTable` whose types, options, storage and key come from a Drizzle schema.
 *
 * @example
 * const table = drizzleTable(db, orders, { columns: ['id', 'status', 'total'] })
 * return (await table.query(request, { where: eq(orders.org, org) })).response
 */
export function drizzleTable<
  TTable extends Table,
  const TColumn extends ColumnEntry<KeyOf<TTable>>,
  const TSelected extends string = IdOf<TColumn>,
  const TGiven extends DrizzleTableOptions = DrizzleTableOptions,
>(
  db: DrizzleDatabase,
  table: TTable,
  options: CheckedDrizzleOptions<TTable, TColumn, TSelected, TGiven>,
): DrizzleTable<DrizzleRow<TTable, TSelected, TColumn>, ConfigOf<TTable, TColumn>[]>
export function drizzleTable(
  db: DrizzleDatabase,
  table: Table,
  options: DrizzleTableOptions,
): DrizzleTable {
  const defined = tableOf(...definitionOf(db, table, options))
  const { dialect } = defined.options
  const fileName = `${getTableName(table)}.csv`

  function scopeOf(scope: DrizzleScope): TableScope {
    checkScope(scope, ['joinWhere', 'db'])
    const { joinWhere, db: ownDb, ...common } = scope
    const onJoins = Object.entries(joinWhere ?? {}).map(([id, where]) => [
      id,
      conditionOf(db, where),
    ])
    return {
      ...common,
      joinWhere: joinWhere && Object.fromEntries(onJoins),
      where: conditionOf(db, scope.where),
      query: queryOn(ownDb ?? db, dialect),
    }
  }

  return {
    query: async (request, scope = {}) => answer(defined, { request, scope: scopeOf(scope) }),
    export: async (request, scope = {}) =>
      exportRows(defined, request, { fileName, ...scopeOf(scope) }),
    async matching(request, scope = {}) {
      const result = await matchingRows(defined, request, scopeOf(scope))
      return result.ok ? { ...result, where: drizzleSql(result) } : result
    },
  }
}
