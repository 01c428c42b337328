import { eq, isNull } from 'drizzle-orm'
import { drizzleTable } from 'filterbar/drizzle'
import { beforeAll, describe, expect, test } from 'vitest'
import { databases } from '../../../test/databases'
import { useEngine } from '../../../test/defined-table'
import { BUILDERS, schemas } from '../../../test/drizzle-schemas'
import { idsOf } from '../../../test/table'

describe.each(databases)('$name', (engine) => {
  const opened = useEngine(engine)
  const [table, integer, text] = BUILDERS[engine.dialect]
  const to = (target) => integer().references(() => target().id)
  const people = table('people', {
    id: integer().primaryKey(),
    fullName: text(),
    bossId: to(() => people),
  })
  const sales = table('sales', {
    id: integer().primaryKey(),
    buyerId: to(() => people),
    sellerId: to(() => people),
    grandTotal: integer(),
    org: text(),
    deletedAt: text(),
  })
  const clubs = table('clubs', { id: integer().primaryKey(), title: text() })
  const cards = table('cards', {
    personId: to(() => people),
    clubId: to(() => clubs),
    endedAt: text(),
  })

  const seller = { id: 'seller', table: people, key: sales.sellerId, columns: ['fullName'] }
  const columns = [
    'id',
    {
      id: 'bought',
      table: sales,
      key: sales.buyerId,
      where: isNull(sales.deletedAt),
      columns: ['grandTotal', seller],
    },
    { id: 'boss', table: people, toOne: true, columns: ['fullName'] },
    { id: 'reports', table: people, toOne: false, columns: ['fullName'] },
    {
      id: 'clubs',
      table: clubs,
      through: cards,
      throughWhere: isNull(cards.endedAt),
      columns: [{ id: 'title', type: 'option' }],
    },
  ]
  let db = null
  const define = (own = columns) => drizzleTable(db, people, { columns: own })

  beforeAll(async () => {
    for (const definition of [
      'people (id integer, full_name text, boss_id integer)',
      'sales (id integer, buyer_id integer, seller_id integer, grand_total integer, org text, deleted_at text)',
      'clubs (id integer, title text)',
      'cards (person_id integer, club_id integer, ended_at text)',
    ])
      await opened.database.run(`CREATE TABLE ${definition}`)
    db = await schemas[engine.dialect].connect(opened.database.client, engine.name)
    await db.insert(people).values(
      ['Ada', 'Ben', 'Cy'].map((fullName, index) => ({
        id: index + 1,
        fullName,
        bossId: index || null,
      })),
    )
    await db.insert(sales).values([
      { id: 1, buyerId: 1, sellerId: 2, grandTotal: 600, org: 'acme' },
      { id: 2, buyerId: 2, sellerId: 3, grandTotal: 700, org: 'other' },
      { id: 3, buyerId: 3, sellerId: 2, grandTotal: 800, org: 'acme', deletedAt: 'today' },
    ])
    await db.insert(clubs).values([{ id: 7, title: 'chess' }])
    await db.insert(cards).values([
      { personId: 2, clubId: 7 },
      { personId: 3, clubId: 7, endedAt: 'today' },
    ])
  })

  test.each([
    ['bought:{grandTotal:>500}', [1, 2]],
    ['bought:{grandTotal:>500 seller:{fullName:ben}}', [1]],
    ['bought:sum(grandTotal):0', [3]],
    ['boss:{fullName:ben}', [3]],
    ['reports:{fullName:ben}', [1]],
    ['clubs:{title:chess}', [2]],
  ])('the foreign keys give the joins: %s', async (filters, ids) => {
    expect(idsOf((await define().query({ filters })).body.rows)).toEqual(ids)
  })

  test('a request narrows the related rows, and a page is told their columns', async () => {
    const scope = { joinWhere: { bought: eq(sales.org, 'acme') } }
    const { body } = await define().query({ filters: 'bought:{}', describe: 'columns' }, scope)
    expect(body.rows).toEqual([{ id: 1 }])
    expect(body.faceted['bought.grandTotal']).toEqual([600, 600])
    expect(body.description.columns[1]).toMatchObject({
      type: 'related',
      toOne: false,
      columns: [{ id: 'grandTotal' }, { id: 'seller', toOne: true }],
    })
    expect(JSON.stringify(body.description)).not.toContain('deleted')
  })

  test('a join that the keys do not settle is a mistake that names the fix', () => {
    const withEntry = (entry) => () => define([{ id: 'x', columns: ['id'], ...entry }])
    expect(withEntry({ table: sales })).toThrow('Give one as key')
    expect(withEntry({ table: people })).toThrow('toOne: true or false')
    expect(withEntry({ table: clubs })).toThrow(
      'no foreign key of one column between "people" and "clubs"',
    )
    expect(withEntry({ table: sales, key: sales.buyerId, wehre: isNull(sales.org) })).toThrow(
      '"wehre"',
    )
  })

  test.each([
    [{ toOen: true }, 'Did you mean "toOne"?'],
    [{ columns: undefined, colums: ['id'] }, 'Did you mean "columns"?'],
    [{ columns: [{ id: 'org', label: 'Firm' }] }, 'Did you mean "displayName"?'],
    [{ type: 'option' }, 'has a table, so it takes no type'],
    [{ throughWhere: isNull(sales.org) }, 'has throughWhere, but no through'],
  ])('a setting that would do nothing throws: %#', (entry, message) => {
    expect(() => define([{ ...columns[1], ...entry }])).toThrow(message)
  })

  test.each([null, false, '', 0])('%j is no condition on related rows', async (where) => {
    const [bought, inClubs] = [
      { ...columns[1], where },
      { ...columns[4], throughWhere: where },
    ]
    expect(() => define([bought])).toThrow('condition of Drizzle')
    expect(() => define([inClubs])).toThrow('condition of Drizzle')
    const fields = { bought: { name: 'id', join: { table: 'sales', key: 'buyer_id' } } }
    expect(() => drizzleTable(db, people, { columns: ['id', bought], fields })).toThrow(
      'Give its where there too',
    )
    for (const joinWhere of [where, { bought: where }])
      await expect(define().query({}, { joinWhere })).rejects.toThrow('condition')
  })
})
