import { columnsFromSchema } from 'filterbar/core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { backEnds, expectRows, inMemory, recordsOf } from '../../test/one-column'

const columnOf = (type, cells, more) => columnsFromSchema([{ id: 'x', type, cells, ...more }])[0]

describe.each(backEnds)('$name', (backEnd) => {
  beforeAll(backEnd.open, 120_000)
  afterAll(backEnd.close)
  const inSql = (field) => (backEnd.dialect ? field : undefined)

  test('options that look like the marks between the values of a list', async () => {
    const table = await backEnd.load(
      columnOf('option'),
      recordsOf(['a<0>b', 'a', 'b', '<1', '>', 'NULL']),
    )
    await expectRows(table, { 'x:"a<0>b","<1",">",NULL': [0, 3, 4, 5] })
  })

  test('trimmed options, and words for nothing', async () => {
    const column = columnOf('option', { trim: true, empty: ['N/A', "'?"] }, { searchable: true })
    const table = await backEnd.load(
      column,
      recordsOf(['Paris', ' Paris\t', 'N/A ', "'?", 'n/a', null]),
    )
    await expectRows(table, {
      'x:Paris': [0, 1],
      '-x:Paris': [2, 3, 4, 5],
      'x:empty()': [2, 3, 5],
      'x:N/A': [],
      'n/a': [4],
    })
    expect(await table.counts()).toEqual({ Paris: 2, 'n/a': 1 })
  })

  test('words for nothing in text, beside a folded column too', async () => {
    const records = ['N/A', 'a', 'NA'].map((x) => ({ x, folded: x.toLowerCase() }))
    const table = await backEnd.load(columnOf('text', { empty: ['N/A'] }), records, {
      x: 'text',
      folded: 'text',
    })
    for (const field of [undefined, { folded: 'folded' }])
      await expectRows(table, { 'x:a': [1, 2], 'x:empty()': [0] }, { field })
  })

  test('a number that stands for nothing', async () => {
    const column = columnOf('number', { empty: ['-999.0', 'NA'] })
    const table = await backEnd.load(column, recordsOf([-999, -5, null]), { x: 'numeric(8, 2)' })
    await expectRows(table, { 'x:<0': [1], 'x:empty()': [0, 2], 'x:-999': [] })
  })

  test('a word for nothing among dates as text', async () => {
    const cells = ['2026-03-10T09:00:00.000Z', 'never']
    const table = await backEnd.load(columnOf('dateTime', { empty: ['never'] }), recordsOf(cells))
    const options = { field: { storage: 'iso' }, context: { timeZone: 'UTC' } }
    await expectRows(table, { 'x:>2025': [0], 'x:empty()': [1] }, options)
  })

  // ClickHouse has no type of day that holds the year 9999.
  test.skipIf(backEnd.dialect === 'clickhouse')('a day that stands for nothing', async () => {
    const column = columnOf('date', { timeZone: 'UTC', empty: ['9999-12-31'] })
    const cells = ['9999-12-31', '2028-01-01'].map((day) => (backEnd.dialect ? day : new Date(day)))
    const table = await backEnd.load(column, recordsOf(cells), {
      x: 'date',
    })
    await expectRows(table, { 'x:>2027': [1], 'x:empty()': [0] }, { field: { storage: 'date' } })
    if (backEnd !== inMemory)
      await expect(
        table.ids('x:>2027', { field: inSql({ storage: 'timestamp' }) }),
      ).rejects.toThrow('cells.empty')
  })

  test('a list in one string', async () => {
    const column = columnOf(
      'multiOption',
      { separator: '|', empty: ['-', '-|x'] },
      { searchable: true },
    )
    const cells = ['bug | ui', 'ui', 'build|"q"|-', ' | ', 'ui|ui', null, '-|x']
    const table = await backEnd.load(column, recordsOf(cells))
    await expectRows(table, {
      'x:ui': [0, 1, 4],
      'x:includes_all(bug,ui)': [0],
      'x:includes_exactly(ui)': [1, 4],
      'x:count_between(2,2)': [0, 2],
      'x:empty()': [3, 5, 6],
      ui: [0, 1, 2, 4],
    })
    expect(await table.counts()).toEqual({ bug: 1, ui: 3, build: 1, '"q"': 1 })
  })

  test('trimmed members of an array', async () => {
    const [x, storage] = backEnd.dialect === 'postgres' ? ['text[]', 'array'] : ['jsonb', 'json']
    const table = await backEnd.load(
      columnOf('multiOption', { trim: true }),
      recordsOf([['ui '], ['b']]),
      { x },
    )
    await expectRows(table, { 'x:ui': [0] }, { field: inSql({ storage }) })
  })

  test('epoch says how the field is stored', async () => {
    const column = columnOf('dateTime', { epoch: 's' })
    const table = await backEnd.load(column, recordsOf([1773135000, 1773235000]), { x: 'bigint' })
    await expectRows(table, { 'x:2026-03-10': [0] }, { context: { timeZone: 'UTC' } })
  })

  test.each([
    ['UTC', 'Z'],
    ['Asia/Tokyo', '+09:00'],
  ])('a day stored as midnight in %s', async (timeZone, offset) => {
    const column = columnOf('date', { timeZone })
    const days = ['2026-03-09', '2026-03-10', '2026-03-11']
    const context = { timeZone: 'America/Los_Angeles', now: '2026-03-10T23:00' }
    const queries = { 'x:2026-03-10': [1], 'x:today': [1], 'x:>today': [2], 'x:on_weekday(2)': [1] }
    const moments = recordsOf(days.map((day) => new Date(`${day}T00:00${offset}`)))
    const table = await backEnd.load(column, moments, {
      x: 'timestamptz',
    })
    const field = inSql({ storage: 'timestamptz' })
    await expectRows(table, queries, { field, context })
    await expectRows(table, { 'x:2026-03-10': [1] }, { field })
    await expectRows(await backEnd.load(column, recordsOf(days)), queries, {
      field: { storage: 'date' },
      context,
    })
  })

  test.skipIf(backEnd.isMongo)('text with no offset is in the zone of the cells', async () => {
    const column = columnOf('dateTime', { timeZone: 'Asia/Tokyo' })
    const table = await backEnd.load(
      column,
      recordsOf(['2026-03-10 08:00:00', '2026-03-10T08:00:00Z', '2026-03-10']),
    )
    const options = { field: { storage: 'iso' }, context: { timeZone: 'UTC' } }
    await expectRows(table, { 'x:2026-03-09': [0, 2], 'x:time_between(22:00,23:30)': [0] }, options)
    const naive = await backEnd.load(
      column,
      recordsOf(['2026-03-10 08:00:00', '2026-03-10 10:00:00']),
      { x: 'timestamp' },
    )
    await expectRows(
      naive,
      { 'x:2026-03-09': [0] },
      { ...options, field: { storage: 'timestamp' } },
    )
  })
})
