import { createClient } from '@libsql/client'
import { Miniflare } from 'miniflare'
import { fillSqlite } from '../../fill-tables'

async function openD1() {
  // `cf: false` keeps it from fetching anything.
  const runtime = new Miniflare({
    modules: true,
    script: 'export default {}',
    d1Databases: ['DB'],
    cf: false,
  })
  const client = await runtime.getD1Database('DB')
  return {
    run: async (sql, params = []) =>
      (
        await client
          .prepare(sql)
          .bind(...params)
          .all()
      ).results,
    fill: fillSqlite,
    close: () => runtime.dispose(),
  }
}

function openLibsql() {
  const client = createClient({ url: ':memory:' })
  return {
    run: async (sql, args = []) => (await client.execute({ sql, args })).rows,
    fill: fillSqlite,
    close: () => client.close(),
  }
}

const bare = { dialect: 'sqlite', options: { functions: false } }
export const database = [
  { name: 'D1', ...bare, maxParams: 100, open: openD1 },
  { name: 'libSQL', ...bare, open: openLibsql },
]
