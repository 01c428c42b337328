import { openSession } from './session.js'

// A server in an odd zone shows up any SQL that depends on it.
process.env.TZ = 'Pacific/Chatham'

const TYPES = {
  text: 'String',
  jsonb: 'String',
  integer: 'Int32',
  bigint: 'Int64',
  numeric: 'Decimal(38, 18)',
  float8: 'Float64',
  'double precision': 'Float64',
  boolean: 'Bool',
  date: 'Date32',
  time: 'String',
  timestamp: "DateTime64(3, 'UTC')",
  timestamptz: 'DateTime64(3)',
}

function nearestType(type) {
  if (type === 'text[]') return 'Array(Nullable(String))'
  return `Nullable(${TYPES[type] ?? type.replace('numeric', 'Decimal')})`
}

export async function open(connectionArgs) {
  const { session, query, close } = openSession(connectionArgs)

  /** Replaces a table. The types are ClickHouse's own. */
  function create(table, types, records, engine = 'MergeTree ORDER BY tuple()') {
    const columns = Object.entries(types).map(([name, type]) => `\`${name}\` ${type}`)
    query(`DROP TABLE IF EXISTS ${table} SYNC`)
    query(`CREATE TABLE ${table} (${columns.join()}) ENGINE = ${engine}`)
    if (records.length === 0) return
    const lines = records.map((record) => JSON.stringify(record)).join('\n')
    session.query(
      `INSERT INTO ${table} SETTINGS date_time_input_format = 'best_effort' FORMAT JSONEachRow\n${lines}`,
    )
  }

  return {
    session,
    query,
    create,
    close,
    async run(sql, _params, statement) {
      const [, table, change] = /^UPDATE (\w+) SET (.*)/s.exec(sql) ?? []
      if (!table) return query(sql, statement?.namedParams)
      return query(`ALTER TABLE ${table} UPDATE ${change} WHERE TRUE SETTINGS mutations_sync = 1`)
    },
    async fill(table, types, records) {
      const own = Object.entries(types).map(([name, type]) => [name, nearestType(type)])
      create(table, Object.fromEntries(own), records)
    },
  }
}

export const database = { name: 'ClickHouse', dialect: 'clickhouse', open: () => open() }
