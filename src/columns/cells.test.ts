import { Decimal128, Double, Long, ObjectId } from 'bson'
import dayjs from 'dayjs'
import Decimal from 'decimal.js'
import {
  columnsFromSchema,
  createCellReader,
  createColumnConfigHelper,
  createFilterIndex,
  createFilterStore,
  filterRows,
  parseFilters,
  toSchema,
} from 'filterbar/core'
import { DateTime, Duration } from 'luxon'
import moment from 'moment'
import { Temporal } from 'temporal-polyfill'
import { describe, expect, test, vi } from 'vitest'

const UTC = { timeZone: 'UTC' }
const columnOf = (type, cells) => columnsFromSchema([{ id: 'x', type, cells }])[0]
const read = (type, cells, x, context = UTC) =>
  createCellReader(columnOf(type, cells), context)({ x })
const rowsOf = (cells) => cells.map((x, id) => ({ id, x }))

function matching(column, cells, query, context = UTC) {
  const { filters, issues } = parseFilters(query, [column], context)
  expect(issues).toEqual([])
  const ids = createFilterIndex(rowsOf(cells), [column], context).filter(filters)
  expect(filterRows(rowsOf(cells), filters, [column], context)).toEqual(ids)
  return ids.map(({ id }) => id)
}

function messagesFor(type, cells, settings) {
  const messages = []
  const onIssue = (issue) => messages.push(issue.message)
  const filters = [{ columnId: 'x', operator: 'is empty', values: [] }]
  filterRows(rowsOf(cells), filters, [columnOf(type, settings)], { ...UTC, onIssue })
  return messages
}

describe('numbers', () => {
  test.each([
    ['en-US', '$1,200.50', 1200.5],
    ['en-US', '($700.00)', -700],
    ['en-US', '$ (700)', -700],
    ['en-US', '-$2', -2],
    ['en-US', '$-2', -2],
    ['en-US', '−2', -2],
    ['en-US', 'US$ 5', 5],
    ['en-US', '1,000 USD', 1000],
    ['en-US', 'EUR 12.50', 12.5],
    ['en-US', '$.99', 0.99],
    ['en-US', '1.5E+3', 1500],
    ['en-US', '(0)', 0],
    ['en-US', '9,007,199,254,740,993', 9007199254740993n],
    ['en-US', '$ -', 0],
    ['en', '12%', 0.12],
    ['en', '(8.2%)', -0.082],
    ['en', '0.07 %', 0.0007],
    ['tr', '%12,5', 0.125],
    ['en-IN', '₹12,34,567.00', 1234567],
    ['de', '2.776', 2776],
    ['de', '1.234,56-', -1234.56],
    ['de', '-36,99\u00a0€', -36.99],
    ['de-CH', 'CHF 1’234.50', 1234.5],
    ['fr', '1\u202f234,5 €', 1234.5],
    ['pt-BR', 'R$ 1.234,50', 1234.5],
    ['sv', '1 234,50 kr', 1234.5],
    ['pl', '12,50 zł', 12.5],
    ['ja', '１，２００円', 1200],
    ['ar-EG', '١٬٢٣٤٫٥', 1234.5],
    ['de', 1.234, 1.234],
  ])('%s reads %s', (locale, cell, value) => expect(read('number', { locale }, cell)).toBe(value))

  test.each([
    ['en-US', '1.234,5'],
    ['en-US', '12,34'],
    ['de', '1,200.50'],
    ['de', '11.01'],
    ['en', '10k'],
    ['en', '5 M€'],
    ['en', '900 K€'],
    ['en', '$1.2M'],
    ['en', '5 kg'],
    ['en', '100 PCS'],
    ['en', '100 CR'],
    ['en', '(-5)'],
    ['en', '-5-'],
    ['en', '(5'],
    ['en', '5-10'],
    ['en', '$5%'],
    ['en', '50¢'],
    ['en', '$'],
    [undefined, '1,234'],
  ])('%s does not guess at %s', (locale, cell) =>
    expect(read('number', { locale }, cell)).toBeUndefined(),
  )

  test('what Intl writes is read back', () => {
    const locales = 'en-US en-IN de de-CH fr es it nl pt-BR sv pl cs ru tr ja zh ko ar he hi'
    const styles = [
      {},
      { style: 'percent' },
      ...['USD', 'EUR', 'BRL', 'SEK'].map((currency) => ({
        style: 'currency',
        currency,
        currencySign: 'accounting',
      })),
    ]
    for (const locale of locales.split(' '))
      for (const style of styles)
        for (const value of [0, 0.25, -7, 1234.5, -1234567.75]) {
          const text = value.toLocaleString(locale, style)
          expect(read('number', { locale }, text), `${locale} ${text}`).toBe(value)
        }
  })

  test('the ends of a range are read as numbers are', () => {
    const cells = { locale: 'de', separator: '–', empty: ['?'] }
    expect(read('numberRange', cells, '1.000 – 2.500,5')).toEqual({ low: 1000, high: 2500.5 })
    expect(read('numberRange', cells, [new Decimal('1.5'), '?'])).toEqual({
      low: 1.5,
      high: Infinity,
    })
  })
})

describe('dates', () => {
  const instantOf = (cells, cell) => {
    const instant = read('dateTime', cells, cell)
    return instant === undefined ? undefined : new Date(instant).toISOString().slice(0, 16)
  }

  test.each([
    ['March 10, 2026', '2026-03-10T00:00'],
    ['10-MAR-2026', '2026-03-10T00:00'],
    ['10Mar2026', '2026-03-10T00:00'],
    ['Tuesday, March 10th, 2026 at 9:30 PM', '2026-03-10T21:30'],
    ['Sept. 3, 2026', '2026-09-03T00:00'],
    ['March 2026', '2026-03-01T00:00'],
    ['Tue, 10 Mar 2026 09:30:00 +0100', '2026-03-10T08:30'],
    ['Tue Mar 10 2026 09:30:00 GMT+0100 (Central European Standard Time)', '2026-03-10T08:30'],
    ['Tue Mar 10 09:30:00 +0100 2026', '2026-03-10T08:30'],
    ['Tue Mar  3 09:30:00 2026', '2026-03-03T09:30'],
    ['10/Mar/2026:09:30:00 +0100', '2026-03-10T08:30'],
    ['2026-03-10 09:30:00 -0500', '2026-03-10T14:30'],
    ['2026-03-10T09:30:00+01:00[Europe/Paris]', '2026-03-10T08:30'],
    ['Mar 10, 2026, 9:30\u202fAM', '2026-03-10T09:30'],
    ['2026.03.10', '2026-03-10T00:00'],
    ['2026年3月10日', '2026-03-10T00:00'],
    ['20260310', '2026-03-10T00:00'],
    ['25/12/2026', '2026-12-25T00:00'],
  ])('%s needs no setting', (cell, iso) => expect(instantOf(undefined, cell)).toBe(iso))

  test.each([
    '03/04/2026',
    '15/Feb/26',
    'March 10',
    '2026.5',
    '1 2026',
    '1773135000',
    '10032026',
    'Mon, 10 Mar 2026',
    'February 30, 2026',
    '00/00/2026',
    '2026-03-10 09:30 CST',
  ])('%s is not guessed at', (cell) => expect(instantOf(undefined, cell)).toBeUndefined())

  test.each([
    ['en-GB', '03/04/26', '2026-04-03T00:00'],
    ['en-US', '3/4/99 1:20 PM', '1999-03-04T13:20'],
    ['en-US', '1/5/50', '1950-01-05T00:00'],
    ['en-US', '1/5/49', '2049-01-05T00:00'],
    ['en-US', '3/4/2026 1:20 PM PST', '2026-03-04T21:20'],
    ['en-US', '2026-03-04', '2026-03-04T00:00'],
    ['en-US', '25/12/2026', undefined],
    ['en-US', 'Mar-26', undefined],
    ['en', '15/Feb/26 4:37 PM', '2026-02-15T16:37'],
    ['en-CA', '15-Feb-26', '2026-02-15T00:00'],
    ['en-CA', '25/12/26', undefined],
    ['sv', '10/03/2026', undefined],
    ['sv', '26-03-10', '2026-03-10T00:00'],
    ['en-US', 'Tue Mar 10 09:30:00 PST 2026', '2026-03-10T17:30'],
    ['ja', '26/03/04', '2026-03-04T00:00'],
    ['de', '03.04.26 14:30', '2026-04-03T14:30'],
    ['de', '10. März 2026 um 14:30', '2026-03-10T14:30'],
    ['fr', 'mardi 10 mars 2026 à 14:30', '2026-03-10T14:30'],
    ['es', '10 de marzo de 2026', '2026-03-10T00:00'],
  ])('%s reads %s as %s', (locale, cell, iso) => expect(instantOf({ locale }, cell)).toBe(iso))

  test('epoch says the unit of numbers, and of digits as text', () => {
    expect(
      [1773135000, '1773135000', '1773135000.5', 1773135000n].map((cell) =>
        instantOf({ epoch: 's' }, cell),
      ),
    ).toEqual(Array(4).fill('2026-03-10T09:30'))
    expect(instantOf({ epoch: 'ms' }, '1773135000000')).toBe('2026-03-10T09:30')
    expect(instantOf({ epoch: 's' }, '2026-03-10')).toBe('2026-03-10T00:00')
  })

  test.each(['America/Los_Angeles', 'America/Santiago', 'UTC', 'Pacific/Kiritimati'])(
    'a day stored as midnight in one zone is that day in %s',
    (timeZone) => {
      const context = { timeZone, now: '2026-03-10T12:00' }
      const days = ['2026-03-08', '2026-03-09', '2026-03-10', '2026-03-11', '2026-09-06']
      const queries = [
        'x:2026-03-10',
        'x:today',
        'x:<today',
        'x:>=2026-03-09',
        'x:in_last(2d)',
        'x:in_next(24h)',
        'x:on_weekday(0)',
        'x:anniversary(2020-03-09)',
        'x:2026-09-06',
        'x:week',
      ]
      for (const [zone, offset] of [
        ['UTC', 'Z'],
        ['Asia/Tokyo', '+09:00'],
      ]) {
        const stored = days.map((day, i) => (i % 2 ? day : new Date(`${day}T00:00${offset}`)))
        for (const query of queries)
          expect(
            matching(columnOf('date', { timeZone: zone }), stored, query, context),
            query,
          ).toEqual(matching(columnOf('date'), days, query, context))
      }
    },
  )

  test('timeZone places times that have no offset, and no others', () => {
    expect(
      ['2026-03-10 09:30', '2026-03-10T09:30Z'].map((cell) =>
        instantOf({ timeZone: 'Asia/Tokyo' }, cell),
      ),
    ).toEqual(['2026-03-10T00:30', '2026-03-10T09:30'])
  })
})

describe('objects that apps hold', () => {
  const iso = '2026-03-10T09:30:00.250Z'
  const seconds = 1773135000

  test.each([
    ['Day.js', dayjs(iso)],
    ['Luxon', DateTime.fromISO(iso, { zone: 'Asia/Tokyo' })],
    ['Moment', moment(iso)],
    ['Temporal.Instant', Temporal.Instant.from(iso)],
    ['Temporal.ZonedDateTime', Temporal.Instant.from(iso).toZonedDateTimeISO('Asia/Tokyo')],
    [
      'Temporal.PlainDateTime',
      Temporal.PlainDateTime.from(iso.slice(0, -1)).withCalendar('gregory'),
    ],
    ['a Firestore timestamp', { toDate: () => new Date(iso) }],
    ['one as JSON', { seconds, nanoseconds: 250_000_000 }],
    ['one from the Admin SDK', { _seconds: seconds, _nanoseconds: 250_000_000 }],
    ['extended JSON', { $date: iso }],
  ])('%s', (_, cell) => expect(read('dateTime', undefined, cell)).toBe(Date.parse(iso)))

  test('a plain date is that day in every zone, and a plain time that time', () => {
    const context = { timeZone: 'America/New_York' }
    expect(
      matching(columnOf('date'), [Temporal.PlainDate.from('2026-03-10')], 'x:2026-03-10', context),
    ).toEqual([0])
    expect(read('time', undefined, Temporal.PlainTime.from('09:30:15'))).toBe(570)
  })

  test('invalid dates are empty, and durations are no dates', () => {
    expect(messagesFor('date', [dayjs('x'), DateTime.invalid('x'), moment.invalid()])).toEqual([])
    const durations = [
      Duration.fromMillis(5),
      Temporal.Duration.from({ seconds: 5 }),
      moment.duration(5),
    ]
    expect(messagesFor('date', durations)[0]).toContain('There are 3')
  })

  test('decimals are exact, whatever the locale', () => {
    const cells = [
      new Decimal('1.234'),
      Decimal128.fromString('1.234'),
      { $numberDecimal: '1.234' },
      { $numberDouble: '1.234' },
      new Double(1.234),
    ]
    for (const cell of cells) expect(read('number', { locale: 'de' }, cell)).toBe(1.234)
    expect(read('number', undefined, Long.fromString('9007199254740993'))).toBe(9007199254740993n)
    expect(read('number', undefined, new Decimal('1234567890123456789012345'))).toBe(
      1234567890123456789012345n,
    )
  })

  test('an ObjectId is its hex digits, alone or in a list', () => {
    const hex = '65f1c0ffee0ddba11ad5eed5'
    expect(read('text', undefined, { $oid: hex })).toBe(hex)
    expect(read('multiOption', undefined, [new ObjectId(hex), hex])).toEqual([hex])
    const store = createFilterStore({
      data: rowsOf([new ObjectId(hex)]),
      columnsConfig: [columnOf('option')],
    })
    expect(store.getSnapshot().columns[0].getOptions()).toEqual([{ value: hex, label: hex }])
  })

  test('transformOptionFn is given the object itself', () => {
    const column = createColumnConfigHelper()
      .option()
      .id('x')
      .transformOptionFn((day) => ({ value: day.format('YYYY'), label: '' }))
      .build()
    expect(matching(column, [dayjs(iso)], 'x:2026')).toEqual([0])
  })
})

describe('options, lists and words for nothing', () => {
  test('options are listed and counted as they are read', () => {
    const column = columnOf('multiOption', { separator: ';', empty: ['N/A'] })
    const data = rowsOf(['bug; ui;', ' ui ', 'N/A', 'bug;N/A;bug', 7])
    const [live] = createFilterStore({ data, columnsConfig: [column] }).getSnapshot().columns
    expect(live.getOptions().map(({ value }) => value)).toEqual(['7', 'bug', 'ui'])
    expect(Object.fromEntries(live.getFacetedUniqueValues())).toEqual({ 7: 1, bug: 2, ui: 2 })
    expect(live.getFacetedEmptyCount()).toBe(1)
  })

  test('trim and empty reach the members of an array', () => {
    expect(read('multiOption', { trim: true, empty: ['-'] }, ['a ', 'a', ' - '])).toEqual(['a'])
  })

  test('a word for nothing may be a number, and keeps its case', () => {
    expect(
      matching(columnOf('number', { empty: ['-999'] }), [-999, '-999', 1], 'x:empty()'),
    ).toEqual([0, 1])
    expect(matching(columnOf('text', { empty: ['NA'] }), [' NA ', 'Na'], 'x:empty()')).toEqual([0])
  })

  test('a store reads the cells again when their setting changes', () => {
    const options = (locale) => ({
      data,
      columnsConfig: [columnOf('number', { locale })],
      defaultFilters: [{ columnId: 'x', operator: 'is greater than', values: [100] }],
    })
    const data = rowsOf(['1,234'])
    const store = createFilterStore(options('de'))
    expect(store.getSnapshot().filteredData).toEqual([])
    store.setOptions(options('en'))
    expect(store.getSnapshot().filteredData).toEqual(data)
  })
})

describe('messages', () => {
  test.each([
    ['date', '03/04/2026', ".cells({ locale: 'en-US' }) / .cells({ locale: 'en-GB' })"],
    ['date', '10. März 2026', ".cells({ locale: 'de' })"],
    ['date', '1773135000', ".cells({ epoch: 's' })"],
    ['date', '45000', '.cells({ dayNumbers: true })'],
    ['date', '1773135000000', ".cells({ epoch: 'ms' })"],
    ['number', '$1,200.50', ".cells({ locale: 'en-US' })"],
    ['number', '-36,99', ".cells({ locale: 'de' })"],
    ['number', 'N/A', ".cells({ empty: ['N/A'] })"],
    ['number', '5 kg', '.accessor()'],
    ['boolean', 'oui', ".cells({ empty: ['oui'] }) / .accessor()"],
    ['multiOption', 'a; b', ".cells({ separator: ';' })"],
    ['option', { id: 1 }, '.transformOptionFn()'],
  ])('%s %j names its setting', (type, cell, setting) => {
    expect(messagesFor(type, [cell])[0].split(' The setting for this: ')[1]).toBe(setting)
  })

  test('numbers that all fall in early 1970 are probably seconds', () => {
    expect(messagesFor('date', [1773135000, null, 0])).toEqual([
      "X: every date falls around 1970, so numbers such as 1773135000 may be seconds. The setting for this: .cells({ epoch: 's' })",
    ])
    expect(messagesFor('date', [{ $numberLong: '1773135000' }])[0]).toContain('may be seconds')
    expect(messagesFor('date', [46091])[0]).toMatch(/\/ \.accessor\(\)$/)
    expect(messagesFor('date', [1773135000000], { epoch: 's' })[0]).toContain("epoch: 'ms'")
    expect(messagesFor('date', [1773135000, 1773135000000])).toEqual([])
    expect(messagesFor('date', ['1970-01-02', new Date(5)])).toEqual([])
    expect(messagesFor('date', [1773135000], { epoch: 'ms' })).toEqual([])
  })

  test('an index reports each issue once, when its column is first used', () => {
    const onIssue = vi.fn()
    const index = createFilterIndex(rowsOf(['1', 'x', 'y']), [columnOf('number')], { onIssue })
    index.count([])
    expect(onIssue).not.toHaveBeenCalled()
    for (const value of [0, 1]) index.count([{ columnId: 'x', operator: 'is', values: [value] }])
    expect(onIssue.mock.calls).toEqual([index.issues])
    expect(index.issues).toMatchObject([{ params: { columnId: 'x', count: 2, value: 'x' } }])
  })
})

describe('the setting', () => {
  const col = createColumnConfigHelper()

  test('goes through the schema', () => {
    const cells = { locale: 'de', timeZone: 'UTC', epoch: 's', trim: true, empty: ['-'] }
    expect(columnsFromSchema(toSchema([col.date().id('x').cells(cells).build()]))[0].cells).toEqual(
      cells,
    )
  })

  test.each([
    ['number', { timeZone: 'UTC' }, 'cells.timeZone is for date and dateTime columns'],
    ['option', { separator: ',' }, 'cells.separator is for multiOption and numberRange columns'],
    ['date', { timezone: 'UTC' }, 'Did you mean "timeZone"?'],
    ['date', { timeZone: 'Mars' }, 'Use an IANA name'],
    ['date', { locale: 'not one' }, 'Use a tag such as "en-GB"'],
    ['date', { epoch: 'seconds' }, 'Use "s" or "ms"'],
    ['multiOption', { separator: '' }, 'cells.separator'],
    ['number', { empty: 'NA' }, 'Use a list'],
    ['number', 'de', 'Use an object'],
  ])('%s with %j throws', (type, cells, message) => {
    expect(() => col[type]().id('x').cells(cells).build()).toThrow(message)
    expect(() => columnOf(type, cells)).toThrow(/column "x"/)
  })
})
