import { columnsFromSchema, filterRows, parseFilters, roughlyContains } from 'filterbar/core'
import { foldText, toPrisma } from 'filterbar/prisma'
import { toSQL } from 'filterbar/sql'
import { describe, expect, test } from 'vitest'
import { idsOf } from '../../table'
import { Prisma, Stage } from './.cache/client/client'
import { fill, found, prisma } from './client'

/** A column `x` over one field of a table. `same` holds each query and its negative to the browser's rows. */
async function oneField(table, field, column, cells, recordOf = (x) => ({ [field.name]: x })) {
  const columns = columnsFromSchema([{ id: 'x', ...column }], [roughlyContains])
  await fill(
    table,
    cells.map((cell, id) => ({ id, name: '', ...recordOf(cell) })),
  )
  function read(query) {
    const { filters, issues } = parseFilters(query, columns)
    expect(issues).toEqual([])
    return filters
  }
  const whereOf = (query) => toPrisma(read(query), columns, { fields: { x: field } })
  const ids = (query) => found(table.toLowerCase(), whereOf(query))
  const rows = cells.map((x, id) => ({ id, x }))
  const inBrowser = (query) => idsOf(filterRows(rows, read(query), columns))
  async function same(...queries) {
    for (const query of queries.flatMap((one) => [one, `-(${one})`]))
      expect(await ids(query), query).toEqual(inBrowser(query))
  }
  return { whereOf, ids, inBrowser, same }
}

const ticket = (...settings) => oneField('Ticket', ...settings)
const TOKEN = '09190f70-3d30-11e5-8814-0f4df9a59c41'

describe('a required field', () => {
  test('is negated with no test for null', async () => {
    const { same } = await ticket({ name: 'name', required: true }, { type: 'text' }, [
      'a',
      'b',
      '',
    ])
    await same('x:a', 'x:empty()', 'x:like(%)')
    const numbers = { name: 'id', storage: 'integer', required: true }
    await (await ticket(numbers, { type: 'number' }, [0, 1])).same('x:>0', 'x:empty()', 'x:<1e30')
  })

  test('that is not declared is refused by Prisma, but only where null is tested', async () => {
    const { ids } = await ticket({ name: 'name' }, { type: 'text' }, ['a', 'b'])
    expect(await ids('x:a')).toEqual([0])
    await expect(ids('-x:a')).rejects.toThrow(/Argument `name` (is missing|must not be null)/)
  })

  test('is empty where its relation has no row', async () => {
    const recordOf = (x) => ({ parentId: x })
    const field = { name: 'parent.id', storage: 'integer', required: true }
    const { same } = await oneField('Item', field, { type: 'number' }, [0, null, 1], recordOf)
    await same('x:empty()', 'x:1', 'x:empty() OR x:0')
  })

  test('may have a label that is optional', async () => {
    await fill('Item', [{ id: 1, title: 'Web' }, { id: 2 }])
    await fill(
      'Tag',
      [1, 2].map((id) => ({ id, itemId: id })),
    )
    const columns = columnsFromSchema([{ id: 'x', type: 'option', searchable: true }])
    const x = { name: 'itemId', storage: 'integer', label: 'item.title', required: ['itemId'] }
    const ids = (query) =>
      found('tag', toPrisma(parseFilters(query, columns).filters, columns, { fields: { x } }))
    expect([await ids('WEB'), await ids('-web')]).toEqual([[1], [2]])
  })
})

describe('options', () => {
  const inTable = (stage) => (stage === 'done' ? 'is done' : stage)
  const options = [{ value: 'todo', label: 'Open' }]

  test('of an enum, which may lack a value', async () => {
    const field = { name: 'stage', storage: { enum: Stage } }
    const column = { type: 'option', searchable: true, options }
    const recordOf = (x) => ({ stage: inTable(x) })
    const { same } = await ticket(field, column, ['todo', 'doing', 'done', null], recordOf)
    await same('x:done', 'x:nope', 'x:nope,doing', 'x:is(Todo)', 'x:empty()', 'do', 'open')
  })

  test('in a list of an enum', async () => {
    const field = { name: 'stages', storage: { enum: Stage } }
    const column = { type: 'multiOption', searchable: true, options }
    const cells = [['todo', 'done'], ['doing'], [], null]
    const { same } = await ticket(field, column, cells, (x) => ({ stages: x?.map(inTable) }))
    await same('x:done,nope', 'x:includes_all(todo,done)', 'x:includes_all(todo,nope)', 'ing')
  })

  test.each([
    ['token', 'uuid', TOKEN, TOKEN.toUpperCase()],
    ['count', 'integer', 7, '07'],
    ['small', 'smallint', 7, '40000'],
    ['big', 'bigint', '9007199254740993', '9007199254740992'],
  ])('in %s', async (name, storage, cell, other) => {
    const { same } = await ticket({ name, storage }, { type: 'option' }, [cell, null])
    await same(`x:${cell}`, `x:${other}`, 'x:junk,7.5,99999999999999999999', 'x:empty()')
  })

  test.each([
    ['tokens', 'uuid', TOKEN],
    ['counts', 'integer', 7],
  ])('in the list %s', async (name, storage, cell) => {
    const { same } = await ticket({ name, storage }, { type: 'multiOption' }, [[cell], [], null])
    await same(`x:${cell},junk`, `x:includes_all(${cell},junk)`, 'x:empty()')
  })

  test('are searched by value only where no label is declared', async () => {
    const column = { type: 'option', searchable: true, options }
    const { same } = await oneField('Item', { name: 'status' }, column, ['todo', 'Tödo2', '', null])
    await same('open', 'tödo', '*:like(%)')
  })

  test('in the lists of many related rows are one list', async () => {
    await fill('Item', [
      { id: 1, parentId: 8, labels: ['a'] },
      { id: 2, parentId: 8, labels: ['b'] },
      { id: 3, parentId: 9, labels: ['a'] },
      { id: 8 },
      { id: 9 },
    ])
    const columns = columnsFromSchema([{ id: 'x', type: 'multiOption' }])
    const filters = [{ columnId: 'x', operator: 'include all of', values: ['a', 'b'] }]
    const fields = { x: 'children[].labels[]' }
    expect(await found('item', toPrisma(filters, columns, { fields }))).toEqual([8])
  })
})

test.each([
  ['small', 'smallint', [-32768, 32767]],
  ['count', 'integer', [-2147483648, 2147483647]],
  ['big', 'bigint', ['9007199254740992', '9007199254740993', '9223372036854775807']],
  ['ratio', 'float', [2.5, 0.1 + 0.2, 2 ** 53, 2 ** 53 + 2, -(2 ** 53), 1e300]],
  ['price', 'decimal', [2.5, 0.3, '9007199254740993', '87654321.987654321', '87654321.987654322']],
])('numbers in %s are compared exactly with any bound', async (name, storage, more) => {
  const { same } = await ticket({ name, storage }, { type: 'number' }, [
    -3,
    -2,
    2,
    3,
    null,
    ...more,
  ])
  const bounds = [2, 2.5, -2.5, 0.3, 32767, 2147483648, -1e30, 1e300, '9007199254740993']
  // A float rounds the last two to whole numbers.
  const decimals = ['87654321.987654321', '2.0000000000000000001', '-2.0000000000000000001']
  const long = storage === 'float' ? decimals.slice(0, 1) : decimals
  for (const bound of [...bounds, ...long, '-9007199254740993', '9223372036854775807'])
    await same(...['', '<', '<=', '>', '>='].map((sign) => `x:${sign}${bound}`))
})

describe('text', () => {
  const title = (cells, more) =>
    oneField('Item', { name: 'title' }, { type: 'text', ...more }, cells)

  test.each([{}, { caseSensitive: true }])(
    'has the wildcards of LIKE as themselves, with %j',
    async (more) => {
      const { same } = await title(
        ['50%', '50x', 'a_b', 'AxB', 'axb axb', 'c\\d', 'd\\', null],
        more,
      )
      for (const name of ['contains', 'is', 'starts_with', 'ends_with', 'like'])
        await same(
          ...['50%', '%', 'a_b', 'a%b', 'c\\d', 'd\\', '\\', 'a\\_b'].map(
            (text) => `x:${name}(${JSON.stringify(text)})`,
          ),
        )
    },
  )

  test('with no folded field is found as it was typed, and with no accents', async () => {
    const { same } = await title(['CAFÉ d’Or', "cafe d'or", 'Straße', 'tea', null])
    await same('café', 'x:"Café d’or"', 'x:="café d’or"', 'x:like(%é%r)', 'straße', 'x:"\u200b"')
  })

  test('is found roughly in a folded field', async () => {
    const field = { name: 'title', folded: 'titleFolded' }
    const column = { type: 'text', extraOperators: ['roughly contains'] }
    const recordOf = (x) => ({ title: x, titleFolded: x && foldText(x) })
    const { same } = await oneField('Item', field, column, ['Straße 1', 'tea', null], recordOf)
    await same('x:roughly_contains(strase)', 'x:roughly_contains(strabe)')
  })
})

test.each([
  ['Item', { name: 'title' }, { type: 'text' }, 'Café', 'cafe', true],
  ['Item', { name: 'title' }, { type: 'text' }, ' tea', 'x:=tea', true],
  ['Item', { name: 'title' }, { type: 'text' }, 'Straße', 'x:like(stra_e)', false],
  ['Item', { name: 'title' }, { type: 'text', caseSensitive: true }, 'e\u0301', 'é', true],
  ['Item', { name: 'title' }, { type: 'text' }, ' ', 'x:empty()', true],
  ['Item', { name: 'status' }, { type: 'option' }, ' ', 'x:empty()', true],
  ['Item', { name: 'labels' }, { type: 'multiOption' }, [''], 'x:empty()', true],
  ['Ticket', { name: 'ratio', storage: 'float' }, { type: 'number' }, 'NaN', 'x:>5', false],
])(
  'a known difference: %s %j %j, %j and %s',
  async (table, field, column, cell, query, isMatch) => {
    const { ids, inBrowser } = await oneField(table, field, column, [cell])
    expect([inBrowser(query), await ids(query)]).toEqual(isMatch ? [[0], []] : [[], [0]])
  },
)

test.each([
  [{ name: 'status' }, 'option', 'a'],
  [{ name: 'urgent' }, 'boolean', true],
  [{ name: 'labels' }, 'multiOption', ['a']],
  [{ name: 'parent.due', storage: 'date' }, 'date', null],
])('a filter that nothing can match still holds inside an AND: %j', async (field, type, cell) => {
  const { whereOf } = await oneField('Item', field, { type }, [cell])
  // No column is searched.
  expect(await found('item', { AND: [whereOf('word'), { id: 0 }] })).toEqual([])
  expect(await found('item', { AND: [whereOf('-word'), { id: 0 }] })).toEqual([0])
})

test('locks hold beside the filters, and toSQL answers what is refused', async () => {
  await fill('Item', [
    { id: 1, status: 'a', due: '2026-03-10' },
    { id: 2, status: 'b', due: '2026-03-10' },
    { id: 3, status: 'a', due: '2026-03-11' },
  ])
  const columns = columnsFromSchema([
    { id: 'status', type: 'option' },
    { id: 'due', type: 'date' },
  ])
  const read = (query) => parseFilters(query, columns).filters
  const options = { fields: { due: { storage: 'date' } }, lockedFilters: read('status:a') }
  expect(
    await found('item', toPrisma(read('status:b OR due:2026-03-10'), columns, options)),
  ).toEqual([1])
  const { strings, params } = toSQL(read('due:on_weekday(2)'), columns, {
    ...options,
    dialect: 'postgres',
  })
  const condition = Prisma.sql(strings, ...params)
  expect(await prisma.$queryRaw`SELECT id FROM "Item" WHERE ${condition}`).toEqual([{ id: 1 }])
})
