import type { SqlDialect } from '../../model/custom.js'
import { clickhouse } from './clickhouse/dialect.js'
import type { Dialect } from './dialect.js'
import { mysql } from './mysql/dialect.js'
import type { SqlOptions } from './options.js'
import { postgres } from './postgres.js'
import { sqliteWithFunctions } from './sqlite-with-functions.js'
import { sqliteWithoutFunctions } from './sqlite-without-functions.js'

const DIALECTS: Record<SqlDialect, Dialect> = {
  postgres,
  sqlite: sqliteWithFunctions,
  mysql,
  clickhouse,
}

export function dialectOf({
  dialect,
  functions,
}: Pick<SqlOptions, 'dialect' | 'functions'>): Dialect {
  if (dialect === 'sqlite' && functions === false) return sqliteWithoutFunctions
  if (Object.hasOwn(DIALECTS, dialect)) return DIALECTS[dialect]
  const names = Object.keys(DIALECTS).map((name) => `"${name}"`)
  throw new Error(`filterbar: dialect is "${dialect}". Use ${names.join(' or ')}.`)
}
