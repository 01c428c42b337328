import { columnsFromSchema } from 'filterbar/core'
import { queryTable } from 'filterbar/sql'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { databases } from '../../../../test/databases'
import { loadTickets } from '../../../../test/tickets'

describe.each(databases)('$name', (engine) => {
  let database = null
  let tickets = null
  beforeAll(async () => {
    database = await engine.open()
    tickets = await loadTickets(database, engine)
  }, 120_000)
  afterAll(() => database.close())

  const remoteOptions = ['status', 'owner', 'tags', 'teams']
  const ask = (request, options) => tickets.ask(request, { remoteOptions, ...options })
  const found = async (request, options) =>
    (await ask(request, options)).body.options.map(({ value, label }) => `${value}=${label}`)

  test.each([
    ['owner', '', ['2=Anna', '1=Na', '3=Zoë 100%']],
    ['owner', 'ZOE', ['3=Zoë 100%']],
    ['owner', '%', ['3=Zoë 100%']],
    ['owner', 'na', ['1=Na', '2=Anna']],
    ['owner', "' OR 1=1 --", []],
    ['owner', 'mallory', []],
    ['status', '', ['done=Finished', 'stuck=stuck', 'todo=Not begun']],
    ['status', 'begun', ['todo=Not begun']],
    ['status', 'todo', []],
    ['status', 'stu', ['stuck=stuck']],
    ['tags', '', ['bug=bug', 'ui=ui']],
    ['tags', 'G', ['bug=bug']],
    ['teams', 'equipe', ['a=Équipe API']],
    ['teams', 'their', []],
  ])(
    'a search of %s for "%s" finds labels in the app’s rows',
    async (optionsOf, search, expected) => {
      expect(await found({ optionsOf, search })).toEqual(expected)
    },
  )

  test.each([
    ['owner', ['3', '9', 'Anna', '1'], ['1=Na', '3=Zoë 100%']],
    ['teams', ['w', 'x'], ['w=Web']],
    ['tags', ['ui', 'private'], ['ui=ui']],
    ['status', ['todo'], ['todo=Not begun']],
    ['owner', [], []],
    ['owner', ['', '\0'], []],
  ])(
    'labels the values of %s that the app’s rows have: %j',
    async (optionsOf, values, expected) => {
      const parameters = new URLSearchParams({ optionsOf, values: JSON.stringify(values) })
      expect(await found({ optionsOf, values, pageSize: 1 })).toEqual(expected)
      expect(await found(parameters)).toEqual(expected)
    },
  )

  test.each([
    ['text', 'b; a;', { cells: { separator: ';' } }, undefined],
    ...(engine.dialect === 'postgres' ? [['text[]', ['b', 'a', null], {}, 'array']] : []),
  ])('finds the members of a list stored as %s', async (type, list, settings, storage) => {
    await database.fill('lists', { list: type }, [{ list }, { list: null }])
    const columns = columnsFromSchema([{ id: 'list', type: 'multiOption', ...settings }])
    const { body } = await queryTable({ optionsOf: 'list' }, columns, {
      dialect: engine.dialect,
      ...engine.options,
      from: 'lists',
      fields: { list: { storage } },
      select: ['list'],
      remoteOptions: ['list'],
      query: (...statement) => database.run(...statement),
    })
    expect(body.options.map(({ value }) => value)).toEqual(['a', 'b'])
  })

  test('pages with a cursor', async () => {
    const first = (await ask({ optionsOf: 'owner', pageSize: 2 })).body
    expect(first.options.map(({ value }) => value)).toEqual(['2', '1'])
    const second = (await ask({ optionsOf: 'owner', pageSize: 2, cursor: first.nextCursor })).body
    expect(second).toEqual({ rows: [], options: [{ value: '3', label: 'Zoë 100%' }] })
  })

  test('locks narrow the options, and the person’s filters do not', async () => {
    const lockedFilters = [{ columnId: 'points', values: [10] }]
    expect(await found({ optionsOf: 'owner' }, { lockedFilters })).toEqual(['2=Anna'])
    expect(await found({ optionsOf: 'teams' }, { lockedFilters })).toEqual(['w=Web'])
    expect(await found({ optionsOf: 'tags', filters: 'points:99' })).toHaveLength(2)
  })

  test.each([
    [{ optionsOf: 'secret' }, 'noOptionSearch'],
    [{ optionsOf: 'status' }, 'noOptionSearch'],
    [{ optionsOf: 'owner', cursor: -1 }, 'notInRange'],
    [{ optionsOf: 'owner', search: {} }, 'notText'],
    [{ optionsOf: 'owner', values: '["1"' }, 'cutOffJSON'],
    [{ optionsOf: 'owner', values: [{}] }, 'notText'],
    [{ optionsOf: 'owner', values: ['1', '2', '3'] }, 'tooManyValues'],
    [{ optionsOf: 'owner', search: 'a'.repeat(101) }, 'tooLong'],
  ])('%j is refused', async (request, reason) => {
    const options = { remoteOptions: ['owner'], limits: { values: 2, bytes: 100 } }
    expect((await ask(request, options)).issues).toMatchObject([{ reason }])
  })

  test('no column is searched unless it is listed, and it must have options', async () => {
    expect((await tickets.ask({ optionsOf: 'owner' })).ok).toBe(false)
    await expect(ask({}, { remoteOptions: ['title'] })).rejects.toThrow(/"title" has no options/)
  })
})
