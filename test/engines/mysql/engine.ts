import mysql from 'mysql2/promise'

// A collation that ignores case, accents and trailing spaces shows up any SQL that relies on it.
const TYPES = {
  text: 'text COLLATE utf8mb4_general_ci',
  numeric: 'decimal(30, 10)',
  jsonb: 'json',
  'text[]': 'json',
  timestamp: 'datetime(3)',
  timestamptz: 'timestamp(3) NULL',
  time: 'time(3)',
}

function cellOf(value, type) {
  if (value === undefined || value === null) return null
  if (TYPES[type] === 'json') return JSON.stringify(value)
  if (type === 'timestamptz' && !(+new Date(value) >= 1000 && +new Date(value) < 2 ** 31 * 1000))
    return null
  if (type === 'timestamptz') return new Date(value).toISOString().replace('T', ' ').slice(0, -1)
  return value instanceof Date ? value.toISOString() : value
}

async function open(method) {
  const client = await mysql.createConnection({
    socketPath: process.env.MYSQL_SOCKET,
    user: 'root',
  })
  const name = `filterbar_${process.pid}_${method}`
  const inOddZone = "SET time_zone = '+12:45'"
  for (const sql of [`CREATE DATABASE ${name}`, `USE ${name}`, inOddZone]) await client.query(sql)
  return {
    client,
    async run(sql, params) {
      const [rows] = await client[method](sql, params)
      if (method === 'execute') client.unprepare(sql)
      return rows
    },
    async fill(table, types, records) {
      const columns = Object.entries(types)
      const declared = columns.map(
        ([column, type]) => `${mysql.escapeId(column)} ${TYPES[type] ?? type}`,
      )
      const cells = records.map((record) =>
        columns.map(([column, type]) => cellOf(record[column], type)),
      )
      await client.query(`DROP TABLE IF EXISTS ${mysql.escapeId(table)}`)
      await client.query(`CREATE TABLE ${mysql.escapeId(table)} (${declared.join()})`)
      await client.query("SET time_zone = '+00:00'")
      if (cells.length > 0)
        await client.query(`INSERT INTO ${mysql.escapeId(table)} VALUES ?`, [cells])
      await client.query(inOddZone)
    },
    async close() {
      await client.query(`DROP DATABASE ${name}`)
      await client.end()
    },
  }
}

/** mysql2's `execute` binds on the server, and its `query` writes the values into the text. */
export const database = (process.env.MYSQL_METHODS ?? 'execute,query').split(',').map((method) => ({
  name: `mysql2's ${method}`,
  dialect: 'mysql',
  open: () => open(method),
}))
