import { PGlite } from '@electric-sql/pglite'
import { pg_trgm } from '@electric-sql/pglite/contrib/pg_trgm'
import { sqliteFunctions } from 'filterbar/sql'
import pg from 'pg'
import initSqlJs from 'sql.js'

// A connection in an odd zone shows up any SQL that depends on it.
const ODD_ZONE = "SET TIME ZONE 'Pacific/Chatham'"

async function openPglite() {
  const client = await PGlite.create({ extensions: { pg_trgm } })
  await client.exec(ODD_ZONE)
  return {
    client,
    run: async (sql, params) => (await client.query(sql, params)).rows,
    close: () => client.close(),
  }
}

async function openServer() {
  const client = new pg.Client(process.env.DATABASE_URL)
  await client.connect()
  const schema = `filterbar_test_${process.pid}`
  await client.query(`CREATE SCHEMA ${schema}; SET search_path = ${schema}, public; ${ODD_ZONE}`)
  return {
    client,
    run: async (sql, params) => (await client.query(sql, params)).rows,
    async close() {
      await client.query(`DROP SCHEMA ${schema} CASCADE`)
      await client.end()
    },
  }
}

async function openSqlite() {
  const client = new (await initSqlJs({ useOldExtensionFunctions: false })).Database()
  for (const [name, implementation] of Object.entries(sqliteFunctions))
    client.create_function(name, implementation)
  async function run(sql, params = []) {
    const [{ columns, values } = { values: [] }] = client.exec(sql, params)
    return values.map((row) =>
      Object.fromEntries(row.map((value, index) => [columns[index], value])),
    )
  }
  return { client, run, close: () => client.close() }
}

/** A PostgreSQL server joins them when DATABASE_URL is set. */
export const databases = [
  { name: 'PGlite', dialect: 'postgres', open: openPglite },
  ...(process.env.DATABASE_URL
    ? [{ name: 'PostgreSQL', dialect: 'postgres', open: openServer }]
    : []),
  { name: 'SQLite', dialect: 'sqlite', open: openSqlite },
]

/** Replaces a table. `types` has the SQL type of each key of the records. */
export async function fillTable({ run }, dialect, table, types, records) {
  const names = Object.keys(types)
  await run(`DROP TABLE IF EXISTS ${table}`)
  await run(`CREATE TABLE ${table} (${names.map((name) => `"${name}" ${types[name]}`).join()})`)
  const [source, read] =
    dialect === 'postgres'
      ? [`json_populate_recordset(NULL::${table}, $1::text::json)`, (name) => `"${name}"`]
      : ['json_each(?) AS item', (name) => `item.value ->> '$."${name}"'`]
  await run(`INSERT INTO ${table} SELECT ${names.map(read).join()} FROM ${source}`, [
    JSON.stringify(records),
  ])
}
