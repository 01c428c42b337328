import { Readable } from 'node:stream'
import { columnsFromSchema, createFilterRequest, FilterError } from 'filterbar/core'
import { matches } from 'filterbar/regex'
import { queryTable } from 'filterbar/sql'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { databases } from '../../../../test/databases'
import { columns, fields, loadTickets } from '../../../../test/tickets'

describe.each(databases)('$name', (engine) => {
  let database = null
  let ask = null
  let statements = null
  beforeAll(async () => {
    database = await engine.open()
    ;({ ask, statements } = await loadTickets(database, engine))
  }, 120_000)
  beforeEach(() => {
    statements.length = 0
  })
  afterAll(() => database.close())

  const over = (from) => ({
    dialect: engine.dialect,
    ...engine.options,
    from,
    select: ['id'],
    query: (...statement) => database.run(...statement),
  })
  const ids = async (request, options) =>
    (await ask(request, options)).body.rows.map(({ id }) => id)

  test('gives a page, the total and the counts of the app’s rows, in two statements', async () => {
    const { ok, body, response } = await ask({ filters: 'status:todo,done', pageSize: 2, page: 2 })
    expect([ok, response.status, statements.length]).toEqual([true, 200, 2])
    expect(await response.json()).toEqual(body)
    expect(body).toEqual({
      rows: [{ id: 3 }],
      total: 3,
      faceted: {
        status: { '': 1, todo: 2, done: 1, stuck: 1 },
        owner: { '': 0, 1: 2, 2: 1 },
        tags: { '': 0, bug: 2, ui: 2 },
        teams: { '': 1, w: 2, a: 1 },
        points: [5, 10],
      },
    })
  })

  test('counts nothing when only a page is asked for', async () => {
    const { body } = await ask(new URLSearchParams('counts=false&pageSize=1'))
    expect([body, statements.length]).toEqual([{ rows: [{ id: 1 }] }, 1])
  })

  test('counts only the listed facets, and gives a total with none', async () => {
    const some = await ask({ filters: 'points:5', facets: ['owner'] }, { facets: ['points'] })
    expect([some.body.total, some.body.faceted]).toEqual([3, { points: [5, 10] }])
    const none = await ask({ filters: 'points:5' }, { facets: [] })
    expect([none.body.total, none.body.faceted]).toEqual([3, {}])
  })

  test('a page past the end is empty, and no match is a total of 0', async () => {
    expect((await ask({ page: 9 })).body).toMatchObject({ rows: [], total: 5 })
    expect((await ask({ filters: 'points:99' })).body).toMatchObject({ rows: [], total: 0 })
  })

  test('locks narrow the rows, the total and the counts', async () => {
    const lockedFilters = [{ columnId: 'status', values: ['todo'] }]
    const { rows, total, faceted } = (await ask({}, { lockedFilters })).body
    expect([rows, total, faceted.status]).toEqual([[{ id: 1 }, { id: 3 }], 2, { '': 0, todo: 2 }])
  })

  test('a request’s zone does not move a lock', async () => {
    await database.fill('moments', { id: 'integer', at: 'timestamp' }, [
      { id: 1, at: '2026-03-09 12:00:00' },
      { id: 2, at: '2026-03-10 12:00:00' },
    ])
    const config = columnsFromSchema([{ id: 'at', type: 'dateTime' }])
    const lockedFilters = [{ columnId: 'at', operator: 'is on or after', values: ['2026-03-10'] }]
    const options = { ...over('moments'), fields: { at: { storage: 'timestamp' } }, lockedFilters }
    const request = { timeZone: 'Pacific/Kiritimati', filters: 'at:<2026-03-12' }
    const { body } = await queryTable(request, config, { ...options, timeZone: 'UTC' })
    expect([body.rows, body.total]).toEqual([[{ id: 2 }], 1])
    await expect(queryTable(request, config, options)).rejects.toThrow('time zone')
  })

  test('a joined list is the row’s own, though a driver rounds its key', async () => {
    const [mine, theirs] = ['9007199254740993', '9007199254740992']
    await database.fill('big_rows', { id: 'integer', code: 'bigint' }, [{ id: 1, code: mine }])
    await database.fill('big_links', { code: 'bigint', tag: 'text' }, [
      { code: mine, tag: 'mine' },
      { code: theirs, tag: 'theirs' },
    ])
    const config = columnsFromSchema([{ id: 'tags', type: 'multiOption' }])
    const tags = { name: 'code', join: { table: 'big_links', key: 'code', value: 'tag' } }
    const { body } = await queryTable({}, config, {
      ...over('big_rows'),
      fields: { tags },
      select: ['tags'],
    })
    expect(body.rows).toEqual([{ tags: ['mine'] }])
  })

  test('cells from a JSON column have their own types, and a word in place of a list is none', async () => {
    const types = { n: 'number', b: 'boolean', l: 'multiOption', s: 'option' }
    const config = columnsFromSchema(Object.entries(types).map(([id, type]) => ({ id, type })))
    const docs = [{ n: 10, b: false, l: ['x', 'y'], s: 'todo' }, { l: 'n/a' }]
    await database.fill(
      'papers',
      { id: 'integer', doc: 'jsonb' },
      docs.map((doc, id) => ({ id, doc })),
    )
    const inDoc = (id) => [
      id,
      { name: 'doc', path: [id], storage: 'ls'.includes(id) ? 'json' : undefined },
    ]
    const select = Object.keys(types)
    const options = { ...over('papers'), fields: Object.fromEntries(select.map(inDoc)), select }
    const { rows, faceted } = (await queryTable({}, config, options)).body
    expect(rows).toEqual([docs[0], { n: null, b: null, l: [], s: null }])
    expect([faceted.l, faceted.s]).toEqual([
      { x: 1, y: 1, '': 1 },
      { todo: 1, '': 1 },
    ])
  })

  test('returns the listed fields: columns by their ids, days as text and joined lists', async () => {
    // `points` is also what the filter and the sort read.
    const select = ['owner', 'due', 'teams', { points: 'id', loud: { sql: 'upper(title)' } }]
    const { body } = await ask({ filters: 'points:5', select: 'secret' }, { select })
    expect(body.rows).toEqual([
      { owner: 1, due: '2026-02-01', teams: ['a', 'w'], points: 1, loud: 'LOGIN' },
      { owner: null, due: null, teams: [], points: 4, loud: ' ' },
      { owner: 3, due: '2026-03-10', teams: [], points: 5, loud: 'EXPORT' },
    ])
  })

  test.each([
    ['points', [1, 4, 5, 2, 3]],
    ['-points', [2, 1, 4, 5, 3]],
    ['title', [2, 5, 1, 3, 4]],
    ['-title', [1, 5, 2, 3, 4]],
    ['due', [2, 1, 5, 3, 4]],
    ['-due', [5, 1, 2, 3, 4]],
    ['owner', [2, 1, 3, 5, 4]],
    ['points,-due,points', [5, 1, 4, 2, 3]],
    ['-id', [5, 4, 3, 2, 1]],
  ])('sort=%s has empty cells last, and ties in the order of the key', async (sort, expected) => {
    expect(await ids({ sort })).toEqual(expected)
  })

  test('the app chooses the default sort, the key and what can be sorted by', async () => {
    expect(await ids({}, { defaultSort: '-secret' })).toEqual([3, 1, 5, 2, 4])
    expect(await ids({ sort: 'points' }, { rowKey: ['org', 'secret'] })).toEqual([4, 5, 1, 2, 3])
    const options = { select: ['id', { '-a,b': 'due_on' }], sortable: ['-a,b'] }
    expect(await ids({ sort: '-%2Da%2Cb' }, options)).toEqual([5, 1, 2, 3, 4])
    expect((await ask({ sort: 'points' }, options)).ok).toBe(false)
  })

  test('a list that select defines anew is sorted by only if the app lists it', async () => {
    const select = ['id', { tags: 'secret' }]
    expect((await ask({ sort: 'tags' }, { select })).ok).toBe(false)
    expect(await ids({ sort: 'tags' }, { select, sortable: ['tags'] })).toEqual([4, 2, 5, 1, 3])
  })

  test('a joined cell is sorted by the value that is returned, and does not repeat its row', async () => {
    const join = { table: 'shares', key: 'ticket', value: 'team' }
    const options = { fields: { ...fields, title: { name: 'id', join } }, select: ['id', 'title'] }
    const { body } = await ask({ sort: '-title', pageSize: 3 }, options)
    expect(body.rows).toEqual([
      { id: 2, title: 'w' },
      { id: 1, title: 'a' },
      { id: 3, title: null },
    ])
  })

  test('reads a web request, a Node request whose body can be read once, and a promise', async () => {
    const filters = [{ columnId: 'points', values: [5] }]
    const url = 'http://localhost/tickets?sort=-id&pageSize=2'
    expect(await ids(createFilterRequest(url, filters, columns))).toEqual([5, 4])
    const stream = Object.assign(Readable.from(['{"filters":"points:5","page":2}']), {
      url,
      headers: { 'transfer-encoding': 'chunked' },
    })
    expect(await ids(stream)).toEqual([1])
    expect(await ids(Promise.resolve({ page: '2', pageSize: '3', sort: '' }))).toEqual([4, 5])
  })

  test.each([
    ['page=0', 'notInRange'],
    ['page=1.5', 'notInRange'],
    ['page=1;DROP', 'notInRange'],
    ['page=10002&pageSize=100', 'notInRange'],
    ['pageSize=101', 'notInRange'],
    ['page=1&page=2', 'repeatedParameter'],
    ['counts=maybe', 'notBoolean'],
    ['sort=secret', 'notSortable'],
    ['sort=owner_id', 'notSortable'],
    ['sort=tags', 'notSortable'],
    ['sort=constructor', 'notSortable'],
    ['sort=title desc', 'notSortable'],
    ['filters=secret:a', 'unknownColumn'],
    ['filters=due:today', 'needsTimeZone'],
    ['timeZone=Mars', 'unknownTimeZone'],
    [{ sort: [{ id: 'title' }] }, 'notText'],
    [{ page: ['1'] }, 'notInRange'],
  ])('%j is a 400 that reaches no database', async (request, reason) => {
    const source = typeof request === 'string' ? new URLSearchParams(request) : request
    const { ok, issues, body, response } = await ask(source)
    expect([ok, response.status, statements]).toEqual([false, 400, []])
    expect(issues.map((issue) => issue.reason)).toEqual([reason])
    expect([body, await response.json()]).toEqual([{ issues }, { issues }])
  })

  test('the limits are the app’s to set, and a refusal names them', async () => {
    const limits = { maxPageSize: 2, maxOffset: 2 }
    expect(await ids({ page: 2 }, limits)).toEqual([3, 4])
    expect((await ask({ page: 3 }, limits)).issues[0].message).toBe(
      'The parameter "page" is "3". Use a whole number from 1 to 2.',
    )
  })

  test.each([
    [{ lockedFilters: [{ columnId: 'status', values: [undefined] }] }, FilterError],
    [{ facets: ['nope'] }, /Unknown column "nope"/],
    [{ where: { sql: 'org = $1 OR org = ?', params: [undefined] } }, /where has undefined/],
    [{ select: [] }, /needs select/],
    [{ from: undefined }, /needs from/],
    [{ query: undefined }, /needs query/],
    [{ rowKey: [] }, /needs rowKey/],
    [{ sortable: ['tags'] }, /"tags" cannot be sorted by/],
    [{ maxPageSize: Number.NaN }, /maxPageSize is NaN/],
    [{ query: () => [[{ id: 1 }], []] }, /query must give the rows/],
    [{ query: () => Promise.reject(new Error('no connection')) }, /no connection/],
  ])('the app’s mistake throws: %j', async (options, error) => {
    await expect(ask({}, options)).rejects.toThrow(error)
  })
})

describe('with no database', () => {
  const options = { dialect: 'postgres', from: 't', select: ['id'] }

  test('a condition that has no SQL is a 400', async () => {
    const [title] = columnsFromSchema([{ id: 'title', type: 'text' }])
    const filters = [{ columnId: 'title', operator: 'matches', values: ['a+'] }]
    const result = await queryTable({ filters }, [{ ...title, extraOperators: [matches] }], {
      ...options,
      query: () => [],
    })
    expect(result.issues).toMatchObject([{ reason: 'unsupportedByBackEnd', path: [0] }])
  })

  test('a driver may give { rows }, and a bigint is sent as text', async () => {
    const query = () => ({ rows: [{ filterbar0: 2n ** 60n }] })
    const { response } = await queryTable({ counts: false }, [], { ...options, query })
    expect(await response.json()).toEqual({ rows: [{ id: '1152921504606846976' }] })
  })
})

describe.each(databases.filter(({ dialect }) => dialect === 'postgres'))('$name', (engine) => {
  test('an index gives the first page by a date', async () => {
    const database = await engine.open()
    const { ask, statements } = await loadTickets(database, engine)
    await database.run('CREATE INDEX newest ON tickets (due_on DESC NULLS LAST, id)')
    await database.run('SET enable_sort = off')
    await ask({ sort: '-due', counts: false })
    const [{ sql, params }] = statements
    const plan = JSON.stringify(await database.run(`EXPLAIN ${sql}`, params))
    await database.close()
    expect(plan).toContain('Index Scan using newest')
    expect(plan).not.toContain('Sort')
  })
})
