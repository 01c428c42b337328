import { columnsFromSchema, parseFilters } from 'filterbar/core'
import { toSQL } from 'filterbar/sql'
import { beforeAll, describe, expect, test } from 'vitest'
import { databases } from '../../../test/databases'
import { useEngine } from '../../../test/defined-table'
import { idsOf } from '../../../test/table'

const name = { id: 'name', type: 'text' }
const pay = { id: 'pay', type: 'number' }
const schema = [
  name,
  pay,
  { id: 'skills', type: 'multiOption' },
  { id: 'wishes', type: 'multiOption' },
  { id: 'bossPay', type: 'number' },
  {
    id: 'boss',
    type: 'related',
    columns: [name, pay, { id: 'boss', type: 'related', columns: [name] }],
  },
  { id: 'reports', type: 'related', columns: [name, pay, { id: 'skills', type: 'multiOption' }] },
  {
    id: 'teams',
    type: 'related',
    columns: [
      { id: 'title', type: 'option' },
      { id: 'budget', type: 'number' },
    ],
  },
]
const columns = columnsFromSchema(schema)

const recordsOf = (names, lists) =>
  lists.map((cells) =>
    Object.fromEntries(names.split(' ').map((key, place) => [key, cells[place]])),
  )
const TABLES = {
  staff: recordsOf('id name pay boss_id gone', [
    [1, 'Ada', 90, null, 0],
    [2, 'Ben', 95, 1, 0],
    [3, 'Cy', 50, 1, 1],
    [4, 'Di', 40, 2, 0],
  ]),
  teams: recordsOf('id title budget org', [
    [10, 'web', 5, 'acme'],
    [11, 'ops', 7, 'acme'],
    [12, 'secret', 900, 'other'],
  ]),
  members: recordsOf('person team left_team', [
    [1, 10, 0],
    [1, 11, 0],
    [2, 10, 1],
    [2, 12, 0],
    [4, 11, 0],
  ]),
  skills: recordsOf('id skill', [
    [1, 'sql'],
    [2, 'sql'],
    [2, 'css'],
    [4, 'css'],
  ]),
  wishes: recordsOf('id skill', [
    [1, 'sql'],
    [2, 'css'],
    [4, 'sql'],
  ]),
}

const toBoss = { name: 'boss_id', join: { table: 'staff', key: 'id' } }
const skills = { name: 'id', join: { table: 'skills', key: 'id', value: 'skill' } }
const through = { table: 'members', key: 'person', value: 'team', where: 'members.left_team = 0' }
const fields = {
  skills,
  wishes: { name: 'id', join: { table: 'wishes', key: 'id', value: 'skill' } },
  bossPay: { name: 'boss_id', join: { table: 'staff', key: 'id', value: 'pay' } },
  // A qualified name is still the joined row's, and not the outer one's.
  boss: { ...toBoss, fields: { name: { name: ['staff', 'name'] }, boss: toBoss } },
  reports: {
    name: 'id',
    join: { table: 'staff', key: 'boss_id', where: 'gone = 0' },
    fields: { skills },
  },
  teams: { name: 'id', join: { table: 'teams', key: 'id', through } },
}

describe.each(databases)('$name', (engine) => {
  const opened = useEngine(engine)
  beforeAll(async () => {
    for (const [table, records] of Object.entries(TABLES)) {
      const types = Object.entries(records[0]).map(([key, cell]) => [
        key,
        typeof cell === 'string' ? 'text' : 'integer',
      ])
      await opened.database.fill(table, Object.fromEntries(types), records)
    }
  })

  async function idsFor(query, own = fields, from = 'staff') {
    const { filters, issues } = parseFilters(query, columns)
    expect(issues).toEqual([])
    const where = toSQL(filters, columns, {
      dialect: engine.dialect,
      ...engine.options,
      fields: own,
    })
    const statement = `SELECT staff.id AS id FROM ${from} WHERE ${where.sql} ORDER BY 1`
    return idsOf(await opened.database.run(statement, where.params, where))
  }

  test.each([
    ['boss:{name:=Ada}', [2, 3]],
    ['boss:{boss:{name:=Ada}}', [4]],
    ['-boss:{}', [1]],
    ['reports:max(pay):>@pay', [1]],
    ['reports:{skills:includes_all(sql,css)}', [1]],
  ])('a table related to itself: %s', async (query, ids) => {
    expect(await idsFor(query)).toEqual(ids)
  })

  test.each([
    ['teams:{title:ops}', [1, 4]],
    ['teams:every{title:ops}', [4]],
    ['teams:sum(budget):12', [1]],
    ['teams:count:0', [3]],
  ])('through a table of links: %s', async (query, ids) => {
    expect(await idsFor(query)).toEqual(ids)
  })

  test.each([
    ['reports:{name:=Cy}', []],
    ['reports:{name:=Cy OR -name:=Cy}', [1, 2]],
    ['reports:every{pay:>90}', [1]],
    ['reports:count:1', [1, 2]],
    ['reports:min(pay):50', []],
    ['teams:{title:web}', [1]],
  ])('nothing gets past the where of a join: %s', async (query, ids) => {
    expect(await idsFor(query)).toEqual(ids)
  })

  test('inside a query with joins of its own, to the same tables', async () => {
    const own = {
      ...fields,
      name: { name: ['staff', 'name'] },
      reports: { ...fields.reports, name: ['staff', 'id'] },
      teams: { ...fields.teams, name: ['staff', 'id'] },
    }
    const from =
      'staff JOIN staff AS bosses ON bosses.id = staff.boss_id JOIN teams ON teams.id = 11'
    expect(await idsFor('reports:{name:Di} teams:sum(budget):>100 name:e', own, from)).toEqual([2])
  })

  test.each([
    ['pay:>@bossPay', [2]],
    ['bossPay:>@pay+45', [4]],
    ['bossPay:@bossPay', [2, 3, 4]],
    ['skills:is_any_of(@(wishes))', [1, 2]],
    ['skills:includes_exactly(@(wishes))', [1]],
  ])('columns with a join of their own are compared: %s', async (query, ids) => {
    if (engine.dialect === 'clickhouse')
      await expect(idsFor(query)).rejects.toThrow('ClickHouse, between columns with a join')
    else expect(await idsFor(query)).toEqual(ids)
  })

  test('a request’s joinWhere narrows the rows, the counts and the bounds', async () => {
    const table = opened.define('staff', schema, { fields })
    const scope = { joinWhere: { teams: opened.inOrg('acme').where } }
    const { body } = await table.query({ filters: 'teams:{budget:>6}' }, scope)
    expect(idsOf(body.rows)).toEqual([1, 4])
    expect(body.faceted['teams.title']).toEqual({ '': 0, ops: 2 })
    expect(body.faceted['teams.budget']).toEqual([5, 7])
    expect(body.faceted['reports.skills']).toEqual({ '': 0, sql: 1, css: 1 })
    expect((await table.query({ filters: 'teams:{budget:>6}' })).body.total).toBe(3)
    for (const joinWhere of [null, { teams: undefined }, { name: 'TRUE' }, { taems: 'TRUE' }])
      await expect(table.query({}, { joinWhere })).rejects.toThrow('filterbar:')
  })

  test('the columns of a to-one relation are selected and sorted by, within its scope', async () => {
    const withToOne = schema.map((own) => (own.id === 'boss' ? { ...own, toOne: true } : own))
    const select = ['id', 'boss.name', 'boss.pay']
    const table = opened.define('staff', withToOne, { fields, select })
    const rowsIn = async (scope) =>
      (await table.query({ sort: '-boss.pay' }, scope)).body.rows.map((row) =>
        Object.values(row).join(),
      )
    expect(await rowsIn()).toEqual(['4,Ben,95', '2,Ada,90', '3,Ada,90', '1,,'])
    const scope = { joinWhere: { boss: 'staff.pay < 95' } }
    expect(await rowsIn(scope)).toEqual(['2,Ada,90', '3,Ada,90', '1,,', '4,,'])
  })

  test('a related column is no cell to select or sort by', async () => {
    expect(() => opened.define('staff', schema, { fields, select: ['teams'] })).toThrow(
      '"teams" is related',
    )
    expect((await opened.define('staff', schema, { fields }).query({ sort: 'teams' })).ok).toBe(
      false,
    )
  })
})

test('mistakes in a related column’s fields show at once', () => {
  const compile = (own) => () =>
    toSQL([], columns, { dialect: 'postgres', fields: { ...fields, ...own } })
  expect(compile({ boss: 'boss_id' })).toThrow('"boss" is related, and needs a join')
  expect(compile({ boss: toBoss })).toThrow('"boss" is related, and needs a join')
  expect(compile({ teams: { ...fields.teams, fields: { titel: 'name' } } })).toThrow(
    'Did you mean "title"?',
  )
  expect(compile({ teams: { ...fields.teams, where: 'TRUE' } })).toThrow(
    'Give it as the where of the join',
  )
})

test('a time zone is asked for only where a comparison or a measure needs one', () => {
  const dates = Object.entries({ a: 'date', b: 'date', c: 'dateTime', d: 'dateTime' }).map(
    ([id, type]) => ({ id, type }),
  )
  const own = columnsFromSchema([{ id: 'rows', type: 'related', columns: dates }])
  const stored = Object.fromEntries(
    dates.map(({ id, type }) => [id, { storage: type === 'date' ? 'date' : 'timestamptz' }]),
  )
  const options = {
    dialect: 'postgres',
    fields: { rows: { name: 'id', join: { table: 't', key: 'k' }, fields: stored } },
  }
  const compile = (query) => () => toSQL(parseFilters(query, own).filters, own, options)
  for (const query of ['rows:{a:>@b+1mo}', 'rows:{c:>@d+2h}', 'rows:max(a):2026-03'])
    expect(compile(query)).not.toThrow()
  for (const query of ['rows:{a:>@c}', 'rows:{c:>@d+1d}', 'rows:max(c):2026-03', 'rows:{a:today}'])
    expect(compile(query)).toThrow('time zone')
})
