// readFilterRequest behind real servers, each on a port that the system chooses.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { createAdaptorServer } from '@hono/node-server'
import express from 'express'
import Fastify from 'fastify'
import { createFilterRequest, readFilterRequest } from 'filterbar/core'
import { Hono } from 'hono'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { columns, where } from './table'

/** The result, or the reasons for refusing, as JSON text. */
async function answer(source) {
  try {
    const result = await readFilterRequest(source, columns, { limits: { bytes: 50_000 } })
    return JSON.stringify(result.ok ? result : result.issues.map((issue) => issue.reason))
  } catch (error) {
    return JSON.stringify(error.message)
  }
}

const reply = async (request, response) => response.end(await answer(request))
const expressWith = (...parsers) => createServer(express().use(...parsers, reply))

async function fastifyWith(sourceOf) {
  const app = Fastify().all('/rows', (request) => answer(sourceOf(request)))
  await app.ready()
  return app.server
}

function honoWith(sourceOf) {
  const app = new Hono().all('/rows', async (c) => c.text(await answer(await sourceOf(c))))
  return createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false })
}

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}/rows?page=2`,
    close() {
      server.closeAllConnections()
      return once(server.close(), 'close')
    },
  }
}

const filters = [where('title', 'contains', 'x&y#z C++ 東京'), where('due', 'is', 'week')]
const context = { timeZone: 'Asia/Tehran', weekStartsOn: 6 }
const send = async (...request) => (await fetch(...request)).json()
const json = (body) => ({ method: 'POST', body, headers: { 'content-type': 'application/json' } })

describe.each([
  { name: 'node:http', create: () => createServer(reply) },
  { name: 'Express with no parser', create: () => expressWith() },
  { name: 'Express with json()', create: () => expressWith(express.json()), isParsed: true },
  { name: 'Express with raw()', create: () => expressWith(express.raw({ type: '*/*' })) },
  { name: 'Express with text()', create: () => expressWith(express.text({ type: '*/*' })) },
  { name: 'Fastify', create: () => fastifyWith((request) => request), isParsed: true },
  {
    name: 'Fastify’s query or body',
    create: () => fastifyWith((request) => request.body ?? request.query),
    isParsed: true,
  },
  { name: 'Hono’s c.req', create: () => honoWith((c) => c.req) },
  { name: 'Hono’s c.req.raw', create: () => honoWith((c) => c.req.raw) },
  {
    name: 'Hono’s c.req, once read',
    create: () => honoWith((c) => c.req.text().then(() => c.req)),
  },
])('$name', ({ create, isParsed }) => {
  let server = null
  beforeAll(async () => {
    server = await listening(await create())
  })
  afterAll(() => server.close())

  test.each(['GET', 'POST'])('%s gives the filters and their context', async (method) => {
    const request = createFilterRequest(server.url, filters, columns, { method, context })
    expect(await send(request)).toEqual({ ok: true, filters, context })
  })

  test('no filters is fine, and a fault is refused', async () => {
    expect(await send(server.url)).toEqual({ ok: true, filters: [], context: {} })
    expect(await send(`${server.url}&filters=gone:1`)).toEqual(['unknownColumn'])
    expect(await send(`${server.url}&filters[0][field]=points`)).toEqual(['unsupportedSetting'])
    expect(await send(server.url, json(`{"filters":"${'a'.repeat(90_000)}"}`))).toEqual(['tooLong'])
  })

  test('a long integer is exact, or is refused', async () => {
    const body = '{"filters":[{"field":"points","values":[9007199254740993]}]}'
    expect(await send(server.url, json(body))).toEqual(
      isParsed
        ? ['roundedNumber']
        : { ok: true, filters: [where('points', 'is', '9007199254740993')], context: {} },
    )
  })
})

async function through(server, init) {
  const { url, close } = await listening(server)
  return send(url, init).finally(close)
}

test.each([
  ['is parsed', [express.urlencoded()]],
  ['no parser takes', [express.json()]],
  [
    'a parser passed over, leaving {} as Express 4 does',
    [(request, _, next) => Object.assign(request, { body: {} }) && next()],
  ],
])('a form that %s', async (_, parsers) => {
  const body = new URLSearchParams({ filters: 'points:5' })
  expect(await through(expressWith(...parsers), { method: 'POST', body })).toMatchObject({
    filters: [where('points', 'is', 5)],
  })
})

test.each(['parseBody', 'formData', 'text', 'arrayBuffer'])(
  'a form that Hono has read with %s',
  async (read) => {
    const body = new URLSearchParams({ filters: 'points:5' })
    const server = honoWith((c) => c.req[read]().then(() => c.req))
    expect(await through(server, { method: 'POST', body })).toMatchObject({
      filters: [where('points', 'is', 5)],
    })
  },
)

test('a body that was read and not kept throws', async () => {
  const drain = (request, _, next) => request.resume().on('end', next)
  expect(await through(expressWith(drain), json('{"filters":"points:5"}'))).toContain(
    'body was already read',
  )
})

test('Hono’s context is no request', async () => {
  expect(await through(honoWith((c) => c))).toContain('cannot read a Context')
})
