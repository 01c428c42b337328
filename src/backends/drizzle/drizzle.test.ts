import { and, eq, inArray, ne } from 'drizzle-orm'
import * as pg from 'drizzle-orm/pg-core'
import { drizzle } from 'drizzle-orm/pg-proxy'
import { columnsFromSchema, filterRows, parseFilters } from 'filterbar/core'
import { drizzleTable } from 'filterbar/drizzle'
import { beforeAll, describe, expect, test } from 'vitest'
import { databases } from '../../../test/databases'
import { allPages, useEngine } from '../../../test/defined-table'
import { schemas } from '../../../test/drizzle-schemas'

const rows = Array.from({ length: 12 }, (_, index) => ({
  org: index < 10 ? 'acme' : 'other',
  id: index + 1,
  status: ['open', 'on_hold', 'paid', null][index % 4],
  note: ['Crème brûlée', 'Tea', null][index % 3],
  total: `${index * 10}.25`,
  isGift: index % 2 === 0,
  tags: [['a'], ['a', 'b'], []][index % 3],
  placedAt: new Date(Date.UTC(2026, 2, 9, index * 5, 0, 0, 123)),
  dueOn: `2026-03-${10 + index}`,
  ref: 9007199254740993n + BigInt(index),
  secret: 'hush',
  extra: { index },
}))
const KEYS = ['id', 'status', 'note', 'total', 'isGift', 'tags', 'placedAt', 'dueOn', 'ref']
const timeZone = 'America/Los_Angeles'

describe.each(databases)('$name', (engine) => {
  const opened = useEngine(engine)
  const { orders, create, connect, types = {} } = schemas[engine.dialect]
  const columns = KEYS.map((id) => (types[id] ? { id, type: types[id] } : id))
  const acme = { where: eq(orders.org, 'acme') }
  let db = null
  const define = (options) => drizzleTable(db, orders, { columns, timeZone, ...options })
  beforeAll(async () => {
    for (const statement of create) await opened.database.run(statement)
    db = await connect(opened.database.client, engine.name)
    await db.insert(orders).values(rows)
  })

  test('the columns come from the schema, and only those that are listed', async () => {
    const { description } = (await define().query({ describe: 'columns' })).body
    expect(
      description.columns.map(({ id, type, displayName }) => `${id} ${type} ${displayName}`),
    ).toEqual([
      'id number Id',
      'status option Status',
      'note text Note',
      'total number Total',
      'isGift boolean Is gift',
      'tags multiOption Tags',
      'placedAt dateTime Placed at',
      'dueOn date Due on',
      'ref number Ref',
    ])
    expect(description.columns[1].options[1]).toEqual({ value: 'on_hold', label: 'On hold' })
    for (const request of [
      { filters: 'secret:hush' },
      { sort: 'secret' },
      { sort: 'org' },
      { optionsOf: 'org' },
    ])
      expect((await define().query(request)).ok).toBe(false)
  })

  test('rows are as Drizzle selects them, with a bigint as text', async () => {
    const select = [...KEYS, 'extra']
    const [own] = await db.select().from(orders).where(eq(orders.id, 1))
    const { body } = await define({ select }).query({ pageSize: 1 }, acme)
    expect(body.rows).toEqual([
      { ...Object.fromEntries(select.map((key) => [key, own[key]])), ref: '9007199254740993' },
    ])
    expect(Object.keys((await define().query({})).body.rows[0])).toEqual(KEYS)
  })

  test.each([
    'status:on_hold,paid',
    '-status:open',
    'status:nonsense OR id:2',
    'creme',
    'total:>40.25 isGift:true',
    'tags:b',
    'placedAt:2026-03-09',
    'dueOn:>2026-03-15',
    'ref:9007199254740995',
  ])('%s gives the rows that the browser would', async (filters) => {
    const { body } = await define().query({ filters, describe: 'columns' }, acme)
    const sent = columnsFromSchema(body.description.columns)
    const wanted = filterRows(rows.slice(0, 10), parseFilters(filters, sent).filters, sent, {
      timeZone,
    })
    expect(wanted.length).toBeGreaterThan(0)
    expect([body.total, body.rows.map(({ id }) => id)]).toEqual([
      wanted.length,
      wanted.map(({ id }) => id),
    ])
  })

  test('figures, cursors and the export keep to both wheres', async () => {
    const table = define({
      where: and(inArray(orders.id, [1, 2, 3, 11]), ne(orders.secret, "it's $1?")),
      select: ['id', 'dueOn', 'placedAt', 'isGift'],
      defaultSort: '-secret,-placedAt',
      summaries: { total: ['sum'] },
      histograms: ['placedAt'],
    })
    const { summaries, histograms } = (await table.query({}, acme)).body
    expect(summaries.total.sum).toBe(30.75)
    expect(histograms.placedAt.reduce((sum, { count }) => sum + count, 0)).toBe(3)
    const pages = await allPages(table, { pageSize: 2 }, acme)
    expect(pages.map((page) => page.map(({ id }) => id))).toEqual([[3, 2], [1]])
    const { response } = await table.export({ filters: 'id:1' }, acme)
    expect(await response.text()).toBe(
      'Id,Due on,Placed at,Is gift\r\n1,2026-03-10,2026-03-09T00:00:00.123Z,true\r\n',
    )
    expect(response.headers.get('content-disposition')).toContain('orders.csv')
  })

  test('matching gives the where of an update', async () => {
    const except = engine.dialect === 'postgres' ? [['acme', 3]] : [3]
    const { where } = await define().matching({ filters: 'status:paid', except }, acme)
    await db.update(orders).set({ extra: null }).where(where)
    const after = await db.select().from(orders)
    expect(after.filter(({ extra }) => extra === null).map(({ id }) => id)).toEqual([7])
    expect((await define().matching({ filters: 'status:""' }, acme)).response.status).toBe(400)
  })

  test('a scope that cannot narrow throws', async () => {
    await expect(define().query({}, { where: eq(orders.org, undefined) })).rejects.toThrow(
      'undefined',
    )
    await expect(define().query({}, acme.where)).rejects.toThrow('scope as')
    await expect(define().export({}, { where: "org = 'acme'" })).rejects.toThrow(
      'condition of Drizzle',
    )
  })

  test.each([null, false, '', 0])('%j, as from `org && eq(…)`, is no condition', async (where) => {
    expect(() => define({ where })).toThrow('condition of Drizzle')
    for (const method of ['query', 'export', 'matching']) {
      await expect(define()[method]({}, { where })).rejects.toThrow('condition of Drizzle')
      await expect(define()[method]({}, where)).rejects.toThrow('scope as')
    }
  })

  test.each([
    [{ columns: ['stauts'] }, /columns has "stauts".*Did you mean "status"/],
    [{ columns: ['extra'] }, /"extra" needs a type/],
    [{ columns: undefined }, /needs columns/],
    [{ columns: [{ id: 'note', label: 'Title' }] }, /"note" has "label".*mean "displayName"/],
    [{ columns: [{ id: 'note', header: 'Title' }] }, /Did you mean "displayName"/],
    [{ columns: [{ id: 'note', dispalyName: 'Title' }] }, /Did you mean "displayName"/],
    [{ columns: [{ id: 'extra', tpye: 'text' }] }, /Did you mean "type"/],
    [{ columns: [{ id: 'note', colour: 'red' }] }, /"colour".*in meta/],
    [{ columns: [{ id: 'note', where: acme.where }] }, /"where".*a column with a table/],
    [{ columns: [{ id: 'x', tabel: orders, columns: ['id'] }] }, /Did you mean "table"/],
    [{ columns: [orders.note] }, /columns takes keys/],
    [{ columns: [{ key: 'note' }] }, /columns takes keys/],
    [{ columns: [false] }, /columns takes keys/],
    [{ select: ['placed_at'] }, /select has "placed_at".*"placedAt"/],
    [{ defaultSort: '-nope' }, /defaultSort has "nope"/],
    [{ were: acme.where }, /Did you mean "where"/],
    [{ joinWhere: { owner: acme.where } }, /joinWhere in a request's scope/],
  ])('a mistake throws at once: %#', (options, message) => {
    expect(() => define(options)).toThrow(message)
  })

  test('a column may have settings, another type, or be kept elsewhere', async () => {
    const table = define({
      columns: [
        { id: 'id', type: 'option', displayName: 'Number' },
        { id: 'index', type: 'number' },
      ],
      fields: { index: { name: 'extra', path: ['index'] } },
    })
    const { body } = await table.query({ filters: 'id:2,3,x index:<2', describe: 'columns' })
    expect([body.rows, body.description.columns[0].displayName]).toEqual([
      [{ id: 2, index: 1 }],
      'Number',
    ])
  })
})

describe('with no database', () => {
  const recording = (sent) =>
    drizzle(async (sql) => {
      sent.push(sql)
      return { rows: [] }
    })

  test('a table in a schema is read there, through the scope’s database if it has one', async () => {
    const shop = pg.pgSchema('shop')
    const items = shop.table('items', {
      key: pg.uuid().primaryKey(),
      kind: shop.enum('kinds', ['a'])(),
    })
    const [usual, scoped] = [[], []]
    const table = drizzleTable(recording(usual), items, { columns: ['kind'] })
    await table.query({ filters: 'kind:a', counts: false }, { db: recording(scoped) })
    expect([usual, scoped]).toEqual([
      [],
      [expect.stringMatching(/FROM "shop"."items".*"shop"."kinds".*ORDER BY .*"key"/)],
    ])
  })

  test('the wrong arguments are named', () => {
    const keyless = pg.pgTable('keyless', { a: pg.text() })
    const options = { columns: ['a'] }
    expect(() => drizzleTable(recording([]), keyless, options)).toThrow('no primary key')
    expect(() => drizzleTable({}, keyless, { ...options, rowKey: 'a' })).toThrow(
      'needs the database',
    )
    expect(() => drizzleTable(recording([]), {}, options)).toThrow('needs a pgTable')
    expect(() => drizzleTable(recording([]), schemas.sqlite.orders, { columns: ['id'] })).toThrow(
      'is for sqlite',
    )
  })
})
