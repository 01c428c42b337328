import type { SqlDialect } from '../../model/custom.js'
import type { Dialect } from './dialect.js'
import type { SqlOptions } from './options.js'
import { postgres } from './postgres.js'
import { sqlite } from './sqlite.js'

const DIALECTS: Record<SqlDialect, Dialect> = { postgres, sqlite }

export function dialectOf({ dialect }: Pick<SqlOptions, 'dialect' | 'functions'>): Dialect {
  if (Object.hasOwn(DIALECTS, dialect)) return DIALECTS[dialect]
  const names = Object.keys(DIALECTS).map((name) => `"${name}"`)
  throw new Error(`filterbar: dialect is "${dialect}". Use ${names.join(' or ')}.`)
}
