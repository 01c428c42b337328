import { columnsFromSchema, readFilterRequest } from 'filterbar/core'
import Papa from 'papaparse'
import { beforeAll, describe, expect, test } from 'vitest'
import { databases } from '../../../../test/databases'
import { useEngine } from '../../../../test/defined-table'

const NOTES = ['=1+1', '+49 40', '-2+3', '@cmd', ' =x', '-5', 'a,"b"\nc', 'x;=1', 'Zoë', null]
const rows = Array.from({ length: 4500 }, (_, index) => ({
  id: index + 1,
  org: index < 4400 ? 'acme' : 'other',
  status: index % 2 ? 'open' : 'paid',
  note: NOTES[index % NOTES.length],
  amount: (index % 50) - 20.5,
  is_sent: index % 2 === 0,
  seen: 1_773_144_000,
}))
const TYPES = {
  id: 'integer',
  org: 'text',
  status: 'text',
  note: 'text',
  amount: 'float8',
  is_sent: 'boolean',
  seen: 'integer',
}
const schema = [
  { id: 'status', type: 'option' },
  { id: 'note', type: 'text', displayName: '=Note, long' },
  { id: 'amount', type: 'number' },
  { id: 'sent', type: 'boolean' },
  { id: 'seen', type: 'dateTime' },
]
const fields = { sent: 'is_sent', seen: { storage: 'epoch-s' } }
const paid = { field: 'status', operator: 'is', values: ['paid'] }

const UNSAFE = [
  [[{ field: 'status', operator: 'is_any_of', values: [] }], 'noValue'],
  [[paid, { field: 'amount', operator: 'between', values: [null, ''] }], 'noValue'],
  [[paid, { not: { field: 'note', operator: 'contains', values: [' '] } }], 'noValue'],
  [[paid, { ...paid, disabled: true }], 'switchedOff'],
  [[paid, { or: [paid, paid], disabled: true }], 'switchedOff'],
  [[paid, { or: [] }], 'noConditions'],
  [
    {
      combinator: 'and',
      rules: [{ field: 'status', operator: '=', value: 'paid' }, { field: '~' }],
    },
    'noConditions',
  ],
  [
    { combinator: 'and', rules: [{ field: 'status', operator: '=', value: 'paid', muted: true }] },
    'switchedOff',
  ],
  ['status:paid note:""', 'noValue'],
  ['status:paid amount:..', 'noValue'],
  ['status:paid ~note:x', 'switchedOff'],
  ['status:paid -()', 'noConditions'],
  [[], 'noConditions'],
  [{ and: [] }, 'noConditions'],
  [' ', 'noConditions'],
  [undefined, 'noConditions'],
]

describe.each(databases)('$name', (engine) => {
  const opened = useEngine(engine)
  const acme = opened.inOrg('acme')
  const notes = (options) => opened.define('notes', schema, { fields, ...options })
  beforeAll(() => opened.database.fill('notes', TYPES, rows), 60_000)
  const parsed = async ({ response }) =>
    Papa.parse(await response.text(), { delimiter: ',', skipEmptyLines: true }).data

  test('an export has every matching row of the scope, in the request’s sort', async () => {
    const result = await notes().export(
      { filters: 'amount:>-20', sort: '-amount', pageSize: 5, except: [50] },
      acme,
    )
    const wanted = rows
      .filter(({ id, org, amount }) => org === 'acme' && amount > -20 && id !== 50)
      .sort((a, b) => b.amount - a.amount)
    expect(await parsed(result)).toEqual([['id'], ...wanted.map(({ id }) => [`${id}`])])
    expect(Object.fromEntries(result.response.headers)).toMatchObject({
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': expect.stringContaining('filename="notes.csv"'),
      'cache-control': 'no-store',
    })
  }, 60_000)

  test('a formula stays text, and a negative number stays a number', async () => {
    const table = notes({ select: ['note', 'amount', 'sent', 'seen'], where: 'id <= 10' })
    const [headings, ...lines] = await parsed(await table.export({}))
    expect(headings).toEqual(["'=Note, long", 'Amount', 'Sent', 'Seen'])
    expect(lines[0]).toEqual(["'=1+1", '-20.5', 'true', '2026-03-10T12:00:00.000Z'])
    expect(lines.map(([note]) => note)).toEqual([
      "'=1+1",
      '+49 40',
      "'-2+3",
      "'@cmd",
      "' =x",
      '-5',
      'a,"b"\nc',
      'x;=1',
      'Zoë',
      '',
    ])
  })

  test('no rows give the heading line, after a byte-order mark', async () => {
    const { response } = await notes().export(
      { filters: 'status:none' },
      { fileName: 'Übersicht "1"\r\n.csv' },
    )
    expect(Buffer.from(await response.arrayBuffer()).toString()).toBe('\ufeffid\r\n')
    expect(response.headers.get('content-disposition')).toBe(
      `attachment; filename="_bersicht _1___.csv"; filename*=UTF-8''%C3%9Cbersicht%20%221%22%0D%0A.csv`,
    )
  })

  test('rows are read only as the client takes them, and not after it has left', async () => {
    const reader = (await notes().export({})).response.body.getReader()
    const settled = () => new Promise((resolve) => setTimeout(resolve, 20))
    await reader.read()
    await settled()
    expect(opened.statements).toHaveLength(1)
    await reader.read()
    await reader.cancel()
    await settled()
    expect(opened.statements).toHaveLength(2)

    const client = new AbortController()
    const request = new Request('http://localhost/', { signal: client.signal })
    const { response } = await notes().export(request)
    client.abort()
    await expect(response.text()).rejects.toThrow()
    expect([opened.statements.length, request.signal.aborted]).toEqual([3, true])
  })

  test('an error of the database never gives a short file', async () => {
    const failingAt = (turn) => {
      let calls = 0
      return {
        query: (...statement) =>
          ++calls === turn ? Promise.reject(new Error('gone')) : opened.database.run(...statement),
      }
    }
    await expect(notes().export({}, failingAt(1))).rejects.toThrow('gone')
    await expect((await notes().export({}, failingAt(2))).response.text()).rejects.toThrow('gone')
    expect((await notes().export({ sort: 'org' })).response.status).toBe(400)
  })

  async function matchingIds(request, scope, options) {
    const result = await notes({ where: 'id <= 6 OR id > 4496', ...options }).matching(
      request,
      scope,
    )
    const found = await opened.database.run(
      `SELECT id FROM notes WHERE ${result.sql} ORDER BY id`,
      result.params,
      result,
    )
    return found.map(({ id }) => id)
  }

  test('matching is the rows of the scope that match, less those left out', async () => {
    expect(await matchingIds({ filters: [paid] }, acme)).toEqual([1, 3, 5])
    expect(await matchingIds({ filters: [paid], except: [3, '5', 'x'] }, acme)).toEqual([1])
    expect(await matchingIds(new URLSearchParams('filters=status:paid&except=[1]'), acme)).toEqual([
      3, 5,
    ])
    expect(
      await matchingIds(
        {
          filters: [paid],
          except: [
            ['acme', 1],
            ['other', 3],
          ],
        },
        acme,
        { rowKey: ['org', 'id'] },
      ),
    ).toEqual([3, 5])
    expect(await matchingIds({ except: [2] }, { ...acme, allowAll: true })).toEqual([1, 3, 4, 5, 6])
  })

  test.skipIf(engine.dialect === 'clickhouse')('it is the condition of an UPDATE', async () => {
    const { sql, params } = await notes().matching(
      { filters: 'amount:28.5', except: [4450] },
      { ...opened.inOrg('other'), paramOffset: 1 },
    )
    await opened.database.run(
      `UPDATE notes SET status = ${engine.dialect === 'postgres' ? '$1' : '?'} WHERE ${sql}`,
      ['held', ...params],
    )
    expect((await notes().query({ filters: 'status:held' })).body.rows).toEqual([{ id: 4500 }])
  })

  test.each(UNSAFE)('matching refuses %j', async (filters, reason) => {
    const { response, issues } = await notes().matching({ filters }, acme)
    expect([response.status, issues[0].reason]).toEqual([400, reason])
  })

  test('allowAll does not let an unfinished condition stand for all rows', async () => {
    expect((await notes().matching({ filters: UNSAFE[0][0] }, { allowAll: true })).ok).toBe(false)
  })

  test.each([
    ['1,2'],
    ['[1,2,]'],
    [[2 ** 53]],
    [[null]],
    [[{ id: 1 }]],
    [[[1, 2]]],
    [['2026-03-10T12:00:00.000Z']],
  ])('matching refuses except: %j, which would leave out no row', async (except) => {
    expect((await notes().matching({ filters: [paid], except })).issues[0].reason).toBe('notKeys')
  })

  test.each(['except[]', 'except[0]', 'Except'])(
    '%s is refused, and not passed over',
    async (name) => {
      const request = new URLSearchParams({ filters: 'status:paid', [name]: '1' })
      for (const method of ['matching', 'export'])
        expect((await notes()[method](request)).issues[0].message).toContain(`"${name}"`)
    },
  )
})

test.each(UNSAFE)(
  'readFilterRequest refuses %j only when it is strict',
  async (filters, reason) => {
    const read = (options) => readFilterRequest({ filters }, columnsFromSchema(schema), options)
    expect([(await read()).ok, (await read({ strict: true })).issues[0].reason]).toEqual([
      true,
      reason,
    ])
  },
)

test('a strict readFilterRequest takes finished conditions, and none with allowAll', async () => {
  const read = (filters, allowAll) =>
    readFilterRequest({ filters }, columnsFromSchema(schema), { strict: true, allowAll })
  expect((await read('status:paid OR amount:>1 -note:x')).ok).toBe(true)
  expect(await read([], true)).toMatchObject({ ok: true, filters: [] })
})
