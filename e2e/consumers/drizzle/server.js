import { serve } from '@hono/node-server'
import { serveStatic } from '@hono/node-server/serve-static'
import { and, eq } from 'drizzle-orm'
import { drizzleTable } from 'filterbar/drizzle'
import { Hono } from 'hono'
import { db, orders } from './database.js'

const table = drizzleTable(db, orders, {
  columns: ['id', 'item', 'status', 'tags', 'total', 'placed'],
  summaries: { total: ['sum'] },
  histograms: ['total', 'placed'],
})
const scope = { where: eq(orders.org, 'acme') }

const app = new Hono()
  .on(['GET', 'POST'], '/api/orders', async (c) => (await table.query(c.req, scope)).response)
  .get('/api/orders/csv', async (c) => (await table.export(c.req, scope)).response)
  .post('/api/orders/ship', async (c) => {
    const match = await table.matching(c.req, scope)
    if (!match.ok) return match.response
    await db.update(orders).set({ status: 'shipped' }).where(match.where)
    return c.body(null, 204)
  })
  .get('/paid/:org', async (c) => {
    const isPaid = and(eq(orders.org, c.req.param('org')), eq(orders.status, 'paid'))
    return c.json(await db.$count(orders, isPaid))
  })
  .use(serveStatic({ root: './dist' }))

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(process.argv.at(-1)) })
