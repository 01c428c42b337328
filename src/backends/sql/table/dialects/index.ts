import type { SqlDialect } from '../../../../model/custom.js'
import { clickhouse } from './clickhouse.js'
import { mysql } from './mysql.js'
import { postgres } from './postgres.js'
import { sqlite } from './sqlite.js'
import type { TableDialect } from './table-dialect.js'

export const TABLE_DIALECTS: Record<SqlDialect, TableDialect> = {
  postgres,
  sqlite,
  mysql,
  clickhouse,
}
