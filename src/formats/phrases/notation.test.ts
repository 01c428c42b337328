import { describe, expect, test } from 'vitest'
import { scopeOf } from '../../columns/read-scope'
import { createColumnConfigHelper, parseFilters, toQuery } from '../../core'
import { looseReadings } from '../query/typed/loose-readings'
import { typedScope } from '../query/typed/typed-scope'

const col = createColumnConfigHelper()
const german = { locale: 'de' }
const columns = [
  col.number().id('betrag').cells(german).build(),
  col.number().id('prix').cells({ locale: 'fr' }).build(),
  col.number().id('cost').cells({ locale: 'en-US' }).build(),
  col.number().id('anteil').cells(german).format({ style: 'percent' }).build(),
  col.number().id('plain').build(),
  col.date().id('datum').cells(german).build(),
  col.dateTime().id('zeit').cells(german).build(),
  col.date().id('due').cells({ locale: 'en-GB' }).build(),
  col.date().id('serial').cells({ dayNumbers: true }).build(),
  col.dateTime().id('stamp').cells({ epoch: 's' }).build(),
]
const context = { timeZone: 'UTC', now: Date.UTC(2026, 5, 1) }
const typed = (text, locale = 'en-US') =>
  parseFilters(text, columns, { ...context, typed: true, locale })
const stored = (text) => parseFilters(text, columns, context).filters

describe('what is copied from a cell is that cell’s value', () => {
  test.each([
    ['betrag:2.000,00', 'betrag:2000'],
    ['betrag:>999,99', 'betrag:>999.99'],
    ['betrag:12,05', 'betrag:12.05'],
    ['betrag:1.234.567', 'betrag:1234567'],
    ['betrag:"2.000,50 €"', 'betrag:2000.5'],
    ['betrag:1,5..2.000,5', 'betrag:1.5..2000.5'],
    ['betrag is 2.000,50', 'betrag:2000.5'],
    ['prix:2 500,50', 'prix:2500.5'],
    ['cost:>1 500', 'cost:>1500'],
    ['prix:2\u202f500,50\u00a0€', 'prix:2500.5'],
    ['anteil:>12,5\u00a0%', 'anteil:>0.125'],
    ['anteil:<12,5%', 'anteil:<0.125'],
    ['anteil:12,5%', 'anteil:0.125'],
    ['datum:01.02.2026', 'datum:2026-02-01'],
    ['datum:25.12.26', 'datum:2026-12-25'],
    ['datum:01.02.2026..03.04.2026', 'datum:2026-02-01..2026-04-03'],
    ['datum:"3. März 2026"', 'datum:2026-03-03'],
    ['zeit:>01.02.2026 10:30', 'zeit:>2026-02-01T10:30'],
    ['due:25/12/2026', 'due:2026-12-25'],
    ['serial:45000', 'serial:2023-03-15'],
    ['stamp:1767261615', 'stamp:2026-01-01T10:00:15'],
  ])('%s', (text, means) => {
    expect(typed(text)).toEqual({ filters: stored(means), issues: [] })
  })

  test.each([
    [{ epoch: 's', timeZone: 'UTC' }, 1767225600, '2026-01-01'],
    [{ dayNumbers: true, timeZone: 'UTC' }, 45000, '2023-03-15'],
  ])('a day is that of the cells’ own zone, with %o', (cells, cell, day) => {
    const zoned = [col.date().id('day').cells(cells).build()]
    const options = { typed: true, timeZone: 'America/New_York' }
    expect(parseFilters(`day:${cell}`, zoned, options).filters).toMatchObject([{ values: [day] }])
  })

  test('in a German page, on American cells', () => {
    expect(typed('cost:1,234.50', 'de').filters).toEqual(stored('cost:1234.5'))
  })
})

describe('what only the locale reads keeps its meaning', () => {
  test.each([
    ['betrag:1.5', 'betrag:1.5'],
    ['betrag:1,234.5', 'betrag:1234.5'],
    ['betrag:5, 8', 'betrag:5,8'],
    ['cost:(5 or 8)', 'cost:5,8'],
    ['plain:(90)', 'plain:90'],
    ['betrag:5,8,9', 'betrag:5,8,9'],
    ['plain:2.000', 'plain:2'],
    ['plain:1 500', 'plain:1 "500"'],
    ['cost:1 "500"', 'cost:1 "500"'],
    ['cost:1 50', 'cost:1 "50"'],
    ['plain:5,8', 'plain:5,8'],
    ['datum:12/25/2026', 'datum:2026-12-25'],
    ['datum:"Mar 13 - 19"', 'datum:2026-03-13..2026-03-19'],
    ['serial:2026', 'serial:2026'],
  ])('%s', (text, means) => {
    expect(typed(text)).toEqual({ filters: stored(means), issues: [] })
  })
})

describe('a query that the two read differently is refused, with both readings', () => {
  test.each([
    ['betrag:2.000', '2000', '2'],
    ['betrag:>2,000', '2', '2000'],
    ['betrag:1.125', '1125', '1.1250'],
    ['betrag:101,102', '101.1020', '101102'],
    ['betrag:999,99', '999.99', '999, 99'],
    ['betrag:1,0', '1.0', '1, 0'],
    ['betrag:5,8k', '5.8k', '5, 8k'],
    ['betrag:+5,8', '+5.8', '+5, 8'],
    ['betrag:−5,8', '−5.8', '−5, 8'],
    ['betrag:1234,567', '1234.567', '1234, 567'],
    ['betrag:5..2.000', '2000', '2'],
    ['betrag:5 to 2.000', '2000', '2'],
    ['betrag is 2,000', '2', '2000'],
    ['betrag:"over 2.000"', '2000', '2'],
    ['betrag is greater than plain + 2.000', '2000', '2'],
    ['cost:(90)', '-90', '90'],
    ['cost:($1,200.50)', '-$1,200.50', '$1,200.50'],
    ['anteil:1.500%', '1500%', '1.5%'],
    ['due:01/02/2026', '2026-02-01', '2026-01-02'],
    ['datum:01/02/2026', '2026-02-01', '2026-01-02'],
    ['due:before 01/02/2026', '2026-02-01', '2026-01-02'],
    ['due:today to 01/02/2027', '2027-02-01', '2027-01-02'],
  ])('%s', (text, asCells, asLocale) => {
    const { filters, issues } = typed(text)
    expect(filters).toEqual([])
    expect(issues).toMatchObject([{ reason: 'twoReadings', params: { asCells, asLocale } }])
    const [id] = /^\w+/.exec(text)
    for (const locale of ['en-US', 'de'])
      for (const reading of [asCells, asLocale])
        expect(typed(`${id}:${reading}`, locale).issues, reading).toEqual([])
  })

  test('three ids are not taken for one American number in a German page', () => {
    expect(typed('cost:101,102,103', 'de')).toMatchObject({
      filters: [],
      issues: [{ reason: 'numberOrList' }],
    })
    expect(typed('cost:101,102', 'de').issues).toMatchObject([{ reason: 'twoReadings' }])
  })

  test('a second value after "or" is not taken for a search', () => {
    expect(typed('betrag:5 or 2.000').issues).toMatchObject([{ reason: 'twoReadings' }])
  })
})

test.each([
  ['betrag 2.000', ['betrag:2000', 'betrag:2']],
  ['betrag:>2.000', ['betrag:>2000', 'betrag:>2']],
  ['betrag:999,99', ['betrag:999.99', 'betrag:999,99']],
  ['due 01/02/2026', ['due:2026-02-01', 'due:2026-01-02']],
  ['betrag 1.5', ['betrag:1.5']],
])('the menu offers each reading of %s, the cells’ first', (text, readings) => {
  const scope = typedScope(scopeOf(columns, context), { locale: 'en-US' })
  const { query, guesses } = looseReadings(text, scope)
  expect([...(query ? [query] : []), ...guesses]).toEqual(readings.map(stored))
})

test.each(['betrag:1.125', 'betrag:5,8', 'betrag:101,102', 'cost:1.125..2.125', 'prix:2 500'])(
  'the text that is written for %s means the same in a link and when typed',
  (text) => {
    const query = toQuery(stored(text), columns, context)
    for (const locale of ['en-US', 'de'])
      expect(typed(query, locale)).toEqual({ filters: stored(text), issues: [] })
    expect(stored(query)).toEqual(stored(text))
  },
)

test('a measure of related rows is typed as the cells that it measures', () => {
  const own = [col.related(columns).id('orders').build()]
  const read = (text) => parseFilters(text, own, { ...context, typed: true, locale: 'en-US' })
  expect(read('orders:max(betrag):>2.000').issues).toMatchObject([{ reason: 'twoReadings' }])
  expect(read('orders:sum(betrag):>2.000,50').filters).toMatchObject([{ values: [2000.5] }])
  expect(read('orders:max(datum):01.02.2026').filters).toMatchObject([{ values: ['2026-02-01'] }])
})
