import { sqliteFunctions } from 'filterbar/sql'
import { engine } from './engine'
import { fillPostgres, fillSqlite } from './fill-tables'

// A connection in an odd zone shows up any SQL that depends on it.
const ODD_ZONE = "SET TIME ZONE 'Pacific/Chatham'"

async function openPglite() {
  const client = await (await import('./pglite')).createPglite()
  await client.exec(ODD_ZONE)
  return {
    client,
    run: async (sql, params) => (await client.query(sql, params)).rows,
    fill: fillPostgres,
    close: () => client.close(),
  }
}

async function openServer() {
  const { default: pg } = await import('pg')
  const client = new pg.Client(process.env.DATABASE_URL)
  await client.connect()
  const schema = `filterbar_test_${process.pid}`
  await client.query(`CREATE SCHEMA ${schema}; SET search_path = ${schema}, public; ${ODD_ZONE}`)
  return {
    client,
    run: async (sql, params) => (await client.query(sql, params)).rows,
    fill: fillPostgres,
    async close() {
      await client.query(`DROP SCHEMA ${schema} CASCADE`)
      await client.end()
    },
  }
}

async function openSqlite() {
  const { default: initSqlJs } = await import('sql.js')
  const client = new (await initSqlJs({ useOldExtensionFunctions: false })).Database()
  for (const [name, implementation] of Object.entries(sqliteFunctions))
    client.create_function(name, implementation)
  async function run(sql, params = []) {
    const [{ columns, values } = { values: [] }] = client.exec(sql, params)
    return values.map((row) =>
      Object.fromEntries(row.map((value, index) => [columns[index], value])),
    )
  }
  return { client, run, fill: fillSqlite, close: () => client.close() }
}

const server = { name: 'PostgreSQL', dialect: 'postgres', open: openServer }
const usual = [
  { name: 'PGlite', dialect: 'postgres', open: openPglite },
  ...(process.env.DATABASE_URL ? [server] : []),
  { name: 'SQLite', dialect: 'sqlite', open: openSqlite },
]

/**
 * A PostgreSQL server joins them when DATABASE_URL is set. `options` go to each `toSQL`. Once open, a
 * database has `run(sql, params, statement)`, and `fill(table, types, records)`, which replaces a
 * table. The types are PostgreSQL's, and it takes its own nearest ones.
 */
export const databases = engine ? [engine.database ?? []].flat() : usual
