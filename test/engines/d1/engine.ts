import { createClient } from '@libsql/client'
import { Miniflare } from 'miniflare'
import { fillSqlite } from '../../fill-tables'

// Miniflare's own stand-in for the binding takes a round trip for each of these three calls.
const script = `export default {
  async fetch(request, { DB }) {
    const { sql, params } = await request.json()
    try {
      return Response.json((await DB.prepare(sql).bind(...params).all()).results)
    } catch (error) {
      return new Response(error.message, { status: 400 })
    }
  },
}`

async function openD1() {
  // `cf: false` keeps it from fetching anything.
  const runtime = new Miniflare({ modules: true, script, d1Databases: ['DB'], cf: false })
  const url = await runtime.ready
  return {
    async run(sql, params = []) {
      // JSON would pass these off as values that D1 takes.
      if (params.some((value) => value === undefined || value instanceof Date))
        throw new TypeError('D1 takes neither undefined nor a Date.')
      const response = await runtime.dispatchFetch(url, {
        method: 'POST',
        body: JSON.stringify({ sql, params }),
      })
      if (!response.ok) throw new Error(await response.text())
      return response.json()
    },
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
