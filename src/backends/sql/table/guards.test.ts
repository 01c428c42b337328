import { columnsFromSchema, parseFilters, readFilterRequest } from 'filterbar/core'
import { queryTable, toFacetSQL, toSQL } from 'filterbar/sql'
import { filtersSchema } from 'filterbar/zod'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { databases } from '../../../../test/databases'
import { columns, fields, loadTickets } from '../../../../test/tickets'

const times = (length, write) => Array.from({ length }, (_, index) => write(index))
const words = (count) => times(count, (index) => `w${index}`).join(' ')

/** Asks with no database, and tells how many statements would have been sent. */
async function dryRun(request, options, config = columns) {
  let sent = 0
  function query() {
    sent++
    return [{ facet: '*', count: 0 }]
  }
  const table = { dialect: 'postgres', from: 't', select: ['id'], query }
  const own = config === columns ? { fields } : {}
  const result = await queryTable(request, config, { ...table, ...own, ...options })
  return { ...result, sent }
}

describe('no cache keeps', () => {
  test.each([
    ['a page', {}, 200],
    ['options', { optionsOf: 'owner' }, 200],
    ['a refusal', { page: 0 }, 400],
  ])('%s', async (_, request, status) => {
    const { response } = await dryRun(request, { remoteOptions: ['owner'] })
    expect([response.status, response.headers.get('cache-control')]).toEqual([status, 'no-store'])
    response.headers.set('cache-control', 'max-age=60')
    expect(response.headers.get('cache-control')).toBe('max-age=60')
  })

  test('what readFilterRequest refuses', async () => {
    const { response } = await readFilterRequest({ filters: 'nope:1' }, columns)
    expect(response.headers.get('cache-control')).toBe('no-store')
  })
})

describe('the work of a request', () => {
  const wide = columnsFromSchema(times(10, (index) => ({ id: `t${index}`, type: 'text' })))

  test('1,000 words are a 400 that names the limit, and reach no database', async () => {
    const { response, issues, sent } = await dryRun({ filters: words(1000) })
    expect([response.status, sent]).toEqual([400, 0])
    expect(issues).toMatchObject([{ code: 'too-large', params: { amount: 1000, limit: 300 } }])
    expect(issues[0].message).toContain('its work is 1000, and the limit is 300')
    expect((await readFilterRequest({ filters: words(1000) }, columns)).issues).toEqual(issues)
  })

  test('a word counts once for each column that is searched', async () => {
    expect((await dryRun({ filters: words(30) }, {}, wide)).ok).toBe(true)
    expect((await dryRun({ filters: words(31) }, {}, wide)).issues[0].params.amount).toBe(310)
  })

  test.each([
    ['points:1..2 -(teams:a OR due:empty())', 3],
    ['~login ~(points:1 OR points:2) points:3', 1],
    [`title:${times(95, String)}`, 10],
    [`-title:ends_with(${times(95, String)})`, 10],
    [`title:is(${times(5000, String)}) -title:is(${times(50, String)})`, 2],
    [`owner:${times(5000, String)}`, 1],
  ])('case %# is within a limit of its own size, and of no less', async (filters, work) => {
    expect((await dryRun({ filters }, { limits: { work } })).ok).toBe(true)
    expect((await dryRun({ filters }, { limits: { work: work - 1 } })).ok).toBe(false)
  })

  test('the route’s own locks are not counted', async () => {
    const lockedFilters = times(5, (index) => ({ columnId: 'points', values: [index] }))
    expect((await dryRun({}, { lockedFilters, limits: { work: 1 } })).ok).toBe(true)
  })

  test('other readers have the limit only if they are given one', () => {
    const limits = { work: 300 }
    expect(parseFilters(words(400), columns).filters).toHaveLength(400)
    expect(parseFilters(words(400), columns, { limits }).issues[0].reason).toBe('tooMuchWork')
    expect(filtersSchema(columns, { limits }).safeParse(words(400)).success).toBe(false)
  })

  test.each([
    [{ work: Number.NaN }, 'limits.work is NaN'],
    [{ bytes: 'lots' }, 'limits.bytes is lots'],
    [{ condition: 5 }, 'Did you mean "conditions"?'],
  ])('limits that would limit nothing throw: %j', async (limits, message) => {
    await expect(dryRun({}, { limits })).rejects.toThrow(message)
  })
})

describe('more parameters than the database takes', () => {
  const lists = times(4, () => ({ columnId: 'owner', values: times(9000, String) }))

  test('are a 400 on MySQL, and nothing is sent', async () => {
    const { response, issues, sent } = await dryRun({ filters: lists }, { dialect: 'mysql' })
    expect([response.status, sent]).toEqual([400, 0])
    expect(issues[0].message).toMatch(/needs 72004 parameters, and MySQL takes at most 65535/)
  })

  test('in the counts alone are a 400 too, and the page is not read', async () => {
    const request = { filters: lists.slice(0, 2) }
    expect((await dryRun({ ...request, counts: false }, { dialect: 'mysql' })).ok).toBe(true)
    const { issues, sent } = await dryRun(request, { dialect: 'mysql' })
    expect([issues[0].reason, sent]).toEqual(['tooManyParameters', 0])
  })

  test.each([
    ['mysql', 65_535],
    ['postgres', 65_535],
    ['sqlite', 32_766],
  ])('make toSQL throw for %s, with those before ours counted', (dialect, limit) => {
    const filters = [{ columnId: 'points', operator: 'is between', values: [1, 2] }]
    const compile = (paramOffset) => toSQL(filters, columns, { dialect, fields, paramOffset })
    expect(compile(limit - 2).params).toHaveLength(2)
    expect(() => compile(limit - 1)).toThrow(`at most ${limit}`)
  })
})

// SQLite without functions may be D1, which takes 100 parameters.
describe.each(databases.filter(({ dialect }) => dialect === 'sqlite'))('$name', (engine) => {
  const bare = { ...engine, options: { functions: false } }
  const options = { dialect: 'sqlite', functions: false, fields, from: 'tickets' }
  // It selects what `login` does.
  const long = `${times(26, (index) => `-w${index} -points:${index + 0.5}..${index + 0.75}`).join(' ')} LOGÍN`
  let database = null
  let tickets = null
  beforeAll(async () => {
    database = await engine.open()
    tickets = await loadTickets(database, bare)
  })
  afterAll(() => database.close())

  test('a long filter gives its page and counts, within 100 parameters', async () => {
    const select = ['id', 'teams']
    const { body } = await tickets.ask({ filters: long }, { select })
    expect(body.rows).toEqual([{ id: 1, teams: ['a', 'w'] }])
    expect(body.faceted).toEqual((await tickets.ask({ filters: 'login' })).body.faceted)
    for (const { sql, params } of tickets.statements) {
      expect(params.length).toBeLessThanOrEqual(100)
      expect(sql).not.toMatch(/w19|login|acme/)
    }
  })

  test('and the page keeps its order', async () => {
    const filters = times(60, (index) => `-w${index}`).join(' ')
    const { body } = await tickets.ask({ filters, sort: '-points', counts: false })
    expect(body.rows.map(({ id }) => id)).toEqual([2, 1, 4, 5, 3])
  })

  test('toSQL and toFacetSQL refuse it, given the limit', () => {
    const { filters } = parseFilters(long, columns)
    for (const compile of [toSQL, toFacetSQL]) {
      expect(compile(filters, columns, options).params.length).toBeGreaterThan(100)
      expect(() => compile(filters, columns, { ...options, maxParams: 100 })).toThrow('at most 100')
    }
  })
})
