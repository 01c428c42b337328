import { eq, ne } from 'drizzle-orm'
import { drizzleTable } from 'filterbar/drizzle'
import { beforeAll, describe, expect, test } from 'vitest'
import { databases } from '../../../test/databases'
import { allPages, useEngine } from '../../../test/defined-table'
import { BUILDERS, schemas } from '../../../test/drizzle-schemas'
import { idsOf } from '../../../test/table'

describe.each(databases)('$name', (engine) => {
  const opened = useEngine(engine)
  const [table, integer, text] = BUILDERS[engine.dialect]
  const { orders, create, connect, types = {} } = schemas[engine.dialect]
  const parcels = table('parcels', {
    id: integer().primaryKey(),
    note: text(),
    orderId: integer().references(() => orders.id),
    insideId: integer().references(() => parcels.id),
  })
  const KEYS = ['id', 'status', 'note', 'total', 'isGift', 'placedAt', 'dueOn', 'ref']
  const typed = (id) => (types[id] ? { id, type: types[id] } : id)
  const order = { id: 'order', table: orders, columns: [...KEYS, 'tags'].map(typed) }
  const inside = { id: 'inside', table: parcels, toOne: true, columns: ['note', order] }
  const contents = { id: 'contents', table: parcels, toOne: false, columns: ['note'] }
  let db = null
  const define = (options) =>
    drizzleTable(db, parcels, {
      columns: ['note', order, inside, contents],
      select: ['id', 'order.note'],
      ...options,
    })
  const notesOf = ({ body }) => body.rows.map((row) => `${row.id} ${row['order.note']}`)

  beforeAll(async () => {
    const own = 'CREATE TABLE parcels (id integer, note text, order_id integer, inside_id integer)'
    for (const statement of [...create, own]) await opened.database.run(statement)
    db = await connect(opened.database.client, engine.name)
    await db.insert(orders).values(
      ['tea', 'Rice', 'oats'].map((note, index) => ({
        org: note === 'oats' ? 'other' : 'acme',
        id: index + 1,
        status: ['paid', 'on_hold', 'open'][index],
        note,
        total: ['9.25', '100.25', '20.25'][index],
        isGift: index === 0,
        placedAt: new Date(Date.UTC(2026, 2, 9 - index, 1, 0, 0, 123)),
        dueOn: `2026-03-1${index}`,
        ref: 9007199254740993n + BigInt(index),
      })),
    )
    await db.insert(parcels).values(
      [1, null, 3, 2, 1].map((orderId, index) => ({
        id: index + 1,
        note: `box ${index + 1}`,
        orderId,
        insideId: index || null,
      })),
    )
  })

  test('a row has its related row’s cells as Drizzle selects them, or null', async () => {
    const select = ['note', 'inside.note', ...KEYS.map((key) => `order.${key}`)]
    const [own] = await db.select().from(orders).where(eq(orders.id, 1))
    const cells = (cellOf) => Object.fromEntries(KEYS.map((key) => [`order.${key}`, cellOf(key)]))
    expect((await define({ select }).query({ pageSize: 2 })).body.rows).toEqual([
      {
        note: 'box 1',
        'inside.note': null,
        ...cells((key) => own[key]),
        'order.ref': '9007199254740993',
      },
      { note: 'box 2', 'inside.note': 'box 1', ...cells(() => null) },
    ])
  })

  test.each([
    ['order.total', [1, 5, 3, 4, 2]],
    ['-order.total', [4, 3, 1, 5, 2]],
    ['order.placedAt', [3, 4, 1, 5, 2]],
    ['order.note', [3, 4, 1, 5, 2]],
    ['order.status,-id', [3, 4, 5, 1, 2]],
    ['-inside.note', [5, 4, 3, 2, 1]],
  ])('pages and cursors sort by %s', async (sort, ids) => {
    const sortOrder = { 'order.note': 'caseless', 'order.status': 'declared' }
    expect(idsOf((await define({ sortOrder }).query({ sort })).body.rows)).toEqual(ids)
    const pages = await allPages(define({ sortOrder, defaultSort: sort }), { pageSize: 2 })
    expect(idsOf(pages.flat())).toEqual(ids)
  })

  test('a row that the relation’s where or a scope hides is not shown, sorted by or exported', async () => {
    const narrowed = define({ columns: [{ ...order, where: ne(orders.note, 'tea') }] })
    const scope = { joinWhere: { order: eq(orders.org, 'acme') } }
    const request = { sort: 'order.total' }
    const hidden = (...ids) => ids.map((id) => `${id} null`)
    expect(notesOf(await narrowed.query(request))).toEqual(['3 oats', '4 Rice', ...hidden(1, 2, 5)])
    expect(notesOf(await narrowed.query(request, scope))).toEqual(['4 Rice', ...hidden(1, 2, 3, 5)])
    const { response } = await narrowed.export(request, scope)
    expect(await response.text()).toBe('id,Order › Note\r\n4,Rice\r\n1,\r\n2,\r\n3,\r\n5,\r\n')
  })

  test('a request sorts only by what is listed', async () => {
    const { description } = (await define().query({ describe: 'table' })).body
    const paths = [...KEYS.map((key) => `order.${key}`), 'inside.note']
    expect(description.sortable).toEqual(['note', ...paths, 'id'])
    for (const sort of ['order.secret', 'contents.note', 'order'])
      expect((await define().query({ sort })).ok).toBe(false)
    expect((await define({ sortable: ['order.id'] }).query({ sort: 'order.note' })).ok).toBe(false)
  })

  test('a field’s name may be a key of the table', async () => {
    const join = { table: 'orders', key: 'id', value: 'note' }
    const { body } = await define({
      columns: [
        { id: 'what', type: 'text' },
        { id: 'outer', type: 'number' },
      ],
      fields: { what: { name: 'orderId', join }, outer: 'insideId' },
      select: ['what', 'outer'],
    }).query({ filters: 'what:rice' })
    expect(body.rows).toEqual([{ what: 'Rice', outer: 3 }])
  })

  test('a column whose id is such a path comes first', async () => {
    const columns = [{ id: 'order.note', type: 'text' }, order]
    const own = define({ columns, fields: { 'order.note': 'note' } })
    expect(notesOf(await own.query({ pageSize: 1 }))).toEqual(['1 box 1'])
  })

  test.each([
    [{ select: ['order'] }, /"order" is related.*such as "order.id"/],
    [{ defaultSort: 'order' }, /"order" is related.*such as "order.id"/],
    [{ select: ['contents'] }, /"contents" is related.*a query of your own/],
    [{ select: ['contents.note'] }, /"contents.note".*may have many rows.*toOne/],
    [{ sortable: ['contents.note'] }, /"contents.note".*may have many rows/],
    [{ select: ['order.ntoe'] }, /Did you mean "order.note"/],
    [{ defaultSort: '-order.ntoe' }, /Did you mean "order.note"/],
    [{ select: ['ordr.note'] }, /Did you mean "order.note"/],
    [{ select: ['order.secret'] }, /Add "secret" to the columns of "order"/],
    [{ select: ['order.tags'] }, /"order.tags" is not one plain value/],
    [{ select: ['inside.order.note'] }, /"inside.order.note" is not one plain value/],
    [{ rowKey: 'order.id' }, /rowKey has "order.id"/],
    [{ select: [{ what: { sql: '1' } }] }, /select takes only names.*"owner.name".*fields/],
    [{ select: [{ what: ['orders', 'note'] }] }, /select takes only names/],
    [{ select: [{ what: orders.note }] }, /select takes only names/],
    [{ select: [parcels.id] }, /select takes only names/],
    [{ select: { id: parcels.id } }, /select takes only names, in a list/],
    [{ rowKey: parcels.id }, /rowKey takes only names/],
    [{ sortable: [parcels.id] }, /sortable takes only names/],
    [{ defaultSort: parcels.id }, /defaultSort is text/],
  ])('a mistake names its fix: %#', (options, message) => {
    expect(() => define(options)).toThrow(message)
  })
})
