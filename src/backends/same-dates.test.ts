import { columnsFromSchema } from 'filterbar/core'
import { afterAll, beforeAll, describe, test } from 'vitest'
import { backEnds, expectRows, recordsOf } from '../../test/one-column'

const columnOf = (type, cells) => columnsFromSchema([{ id: 'x', type, cells }])[0]
const placesOf = (cells, from = 0) => cells.map((_, place) => from + place)

const NO_DAYS = [
  '0000-00-00',
  '2026-02-30',
  '2026-02-29',
  '2100-02-29',
  '2026-04-31',
  '2026-13-01',
  '2026-00-10',
  'n/a 5',
]
const NO_MOMENTS = [
  '0000-00-00 00:00:00',
  '2026-02-30T09:00:00Z',
  '2026-03-10T25:00:00Z',
  '2026-03-10T24:00:00Z',
  '2026-03-10 09:60',
  '2026-03-10T09:00:61Z',
]
const NO_TIMES = ['25:00', '24:00', '09:60', '09:00:61', '2026-03-10', 'in 5']

describe.each(backEnds)('$name', (backEnd) => {
  beforeAll(backEnd.open, 120_000)
  afterAll(backEnd.close)
  const context = { timeZone: 'UTC' }

  async function inJSON(column, cells, storage) {
    const records = cells.map((x) => ({ x, data: { at: x } }))
    const table = await backEnd.load(column, records, { data: 'jsonb' })
    return [table, { field: { name: 'data', path: ['at'], storage }, context }]
  }

  async function inText(column, cells, storage) {
    return [await backEnd.load(column, recordsOf(cells)), { field: { storage }, context }]
  }

  describe.skipIf(backEnd.isMongo)('text that is no date is an empty cell', () => {
    test.each([
      ['date', 'date', inJSON],
      ['date', 'iso', inJSON],
      ['date', 'iso', inText],
      ['dateTime', 'timestamp', inJSON],
      ['dateTime', 'timestamptz', inJSON],
      ['dateTime', 'iso', inJSON],
      ['dateTime', 'iso', inText],
    ])('%s as %s (%#)', async (type, storage, load) => {
      const days = ['2026-03-10', '2024-02-29', '2000-02-29', '2026-12-31']
      const good = type === 'date' ? days : days.map((day) => `${day}T23:59:59.999Z`)
      const bad = type === 'date' ? NO_DAYS : [...NO_DAYS, ...NO_MOMENTS]
      const [table, options] = await load(columnOf(type), [...good, ...bad], storage)
      const queries = {
        'x:empty()': placesOf(bad, good.length),
        'x:2026': [0, 3],
        'x:<2027': [0, 1, 2, 3],
        'x:>2025': [0, 3],
        '-x:2026': [1, 2, ...placesOf(bad, good.length)],
        'x:on_weekday(0,1,2,3,4,5,6)': [0, 1, 2, 3],
      }
      await expectRows(table, queries, options)
    })

    test('a time', async () => {
      const [table, options] = await inJSON(columnOf('time'), ['09:30', '23:59:59.5', ...NO_TIMES])
      const queries = { 'x:empty()': placesOf(NO_TIMES, 2), 'x:>09:00': [0, 1], 'x:<10:00': [0] }
      await expectRows(table, queries, options)
    })
  })

  test.runIf(backEnd.dialect === 'postgres')('other spellings in JSON are still read', async () => {
    const cells = [
      '2026/3/10',
      ' 2026-03-10 9:30 pm',
      'Tue, 10 Mar 2026 09:00:00 GMT',
      'March 10, 2026',
      '20260310',
      '03/10/2026',
      '2026-03-10 09:00:00+05:30',
      '2026-03-10t09:00z',
    ]
    const bad = [
      'Feb 30 2026',
      '20260230',
      '2026-03-10 13:00 pm',
      '2026-03-10T09:00+99',
      '0000-01-01',
    ]
    const [table, options] = await inJSON(columnOf('dateTime'), [...cells, ...bad], 'iso')
    await expectRows(
      table,
      { 'x:2026-03-10': placesOf(cells), 'x:empty()': placesOf(bad, cells.length) },
      options,
    )
  })

  test.runIf(backEnd.dialect === 'mysql').each([
    ['date', 'date'],
    ['dateTime', 'timestamp'],
  ])('MySQL’s own zero %s is empty', async (type, storage) => {
    await backEnd.run(
      "SET sql_mode = REPLACE(REPLACE(@@sql_mode, 'NO_ZERO_IN_DATE', ''), 'NO_ZERO_DATE', '')",
    )
    const cells = recordsOf(['2026-03-10', '0000-00-00', '2026-03-00'])
    const table = await backEnd.load(columnOf(type), cells, { x: storage })
    await backEnd.run('SET sql_mode = DEFAULT')
    const queries = { 'x:empty()': [1, 2], 'x:<2027': [0], 'x:2026': [0] }
    await expectRows(table, queries, { field: { storage }, context })
  })

  test.each(['America/Los_Angeles', 'UTC', 'Asia/Tokyo'])(
    'a day as ISO text is that day in %s',
    async (timeZone) => {
      // The last is an instant, at noon in UTC.
      const cells = ['2026-03-09', '2026-03-10', '2026-03-11', '2026-03-10T12:00:00.000Z']
      const table = await backEnd.load(columnOf('date'), recordsOf(cells))
      const queries = {
        'x:2026-03-10': [1, 3],
        'x:>2026-03-10': [2],
        'x:<2026-03-10': [0],
        'x:on_weekday(2)': [1, 3],
      }
      await expectRows(table, queries, { field: { storage: 'iso' }, context: { timeZone } })
    },
  )

  test.each(['Asia/Calcutta', 'asia/kolkata', 'Europe/Kiev', 'Europe/Kyiv'])(
    'the zone %s',
    async (timeZone) => {
      const cells = recordsOf([new Date('2026-07-06T12:00Z'), new Date('2026-07-06T21:30Z')])
      const table = await backEnd.load(columnOf('dateTime'), cells, { x: 'timestamptz' })
      const field = backEnd.dialect && { storage: 'timestamptz' }
      await expectRows(table, { 'x:on_weekday(2)': [1] }, { field, context: { timeZone } })
    },
  )
})
