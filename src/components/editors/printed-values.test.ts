import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { columnsFromSchema } from 'filterbar/core'
import { describe, expect, test } from 'vitest'
import { runs } from '../../../test/runs'
import { context } from '../../../test/table'
import { findOperator } from '../../columns/operators'
import { scopeOf } from '../../columns/read-scope'
import { readPhrase } from '../../formats/phrases/read-phrase'
import { createDescriber } from '../../wording/describe'
import { vocabularyOf } from '../../wording/vocabulary'
import { createWording } from '../../wording/wording'
import { presetsFor } from './date-presets'

const FORMATS = [
  undefined,
  { style: 'currency', currency: 'USD' },
  { style: 'currency', currency: 'EUR', currencySign: 'accounting' },
  { style: 'percent' },
  { style: 'unit', unit: 'kilogram' },
]
const columns = columnsFromSchema([
  { id: 'at', type: 'dateTime' },
  ...FORMATS.map((format, index) => ({ id: `n${index}`, type: 'number', format })),
])
const [at, ...numbers] = columns
const scope = scopeOf(columns, context)

const signed = (size) =>
  fc
    .integer({ min: -size, max: size })
    .filter(Boolean)
    .map((n) => (n > 0 ? `+${n}` : `${n}`))
const joined = (...parts) => fc.tuple(...parts).map((list) => list.join(''))
const moment = fc.date({
  min: new Date('2025-06-01'),
  max: new Date('2027-01-01'),
  noInvalidDate: true,
})
const fixedOf = (length) => moment.map((date) => date.toISOString().slice(0, length))
const LENGTHS = [4, 7, 10, 16, 19]
const relative = fc.oneof(
  fc.constantFrom('today', 'now', 'week', 'month', 'quarter', 'year', '2026-Q2'),
  joined(fc.constantFrom('week', 'month', 'quarter', 'year'), signed(12)),
  joined(fc.constant('today'), fc.oneof(signed(3), signed(2000)), fc.constant('d')),
  joined(fc.constant('now'), signed(90), fc.constantFrom('min', 'h')),
)
/** Two of one kind, from a minute to a year apart. */
const fixedRange = fc
  .tuple(moment, fc.constantFrom(6e4, 72e5, 5e7, 3e8, 4e9, 4e10), fc.constantFrom(...LENGTHS))
  .map(([start, gap, length]) =>
    [+start, +start + gap].map((time) => new Date(time).toISOString().slice(0, length)),
  )
  .filter(([from, to]) => from !== to)
const single = fc.oneof(relative, ...LENGTHS.map(fixedOf))
// A token does not show seconds that are zero, and so shows the minute.
const asShown = (value) => value?.replace(/(T\d\d:\d\d):00$/, '$1') ?? null

describe.each(readdirSync('locales').map((file) => file.replace('.json', '')))(
  'in %s',
  (locale) => {
    const wording = createWording(
      locale,
      JSON.parse(readFileSync(`locales/${locale}.json`, 'utf8')),
    )
    const describer = createDescriber(wording, scope, () => undefined)
    const phraseScope = { context: scope.context, locale, vocabulary: vocabularyOf(wording) }
    const printed = (column, operator, values) =>
      describer.valueNames({
        condition: { columnId: column.id, operator, values },
        withEmpty: false,
      })[0]
    const read = (text, column) => readPhrase(text, column, findOperator(column, 'is'), phraseScope)

    test('the date field reads what a token prints', () => {
      fc.assert(
        fc.property(single, (value) => {
          const text = printed(at, 'is', [value])
          expect(read(text, at), text).toEqual({ values: [asShown(value)] })
        }),
        runs(150),
      )
    })

    test('and a range, open or not', () => {
      const ranges = fc.oneof(
        fixedRange,
        fc.tuple(single, fc.constant(null)),
        fc.tuple(fc.constant(null), single),
        fc.tuple(relative, fixedOf(10)),
      )
      fc.assert(
        fc.property(ranges, (values) => {
          const text = printed(at, 'is between', values)
          const phrase = read(text, at)
          expect(phrase.operator?.name, text).toBe('is between')
          // After "between", "2 weeks ago" is the day and not the week. Both print the same.
          expect(printed(at, 'is between', phrase.values)).toBe(text)
          if (values.every((value) => /^\d{4}/.test(value)))
            expect(phrase.values.map(asShown), text).toEqual(values.map(asShown))
        }),
        runs(200),
      )
    })

    test('and each preset, and a window with its operator', () => {
      const presets = presetsFor(
        { target: { column: at }, operator: findOperator(at, 'is') },
        { wording, scope },
      )
      expect(presets).toHaveLength(12)
      for (const { label, operator, values: own } of presets) {
        const { operator: named = findOperator(at, 'is'), values } = read(label, at)
        expect([named.name, values], label).toEqual([operator.name, own])
      }
      for (const duration of ['1d', '2w', '14d', '3mo', '24h']) {
        const text = `${wording.operator({ name: 'is in the next' })} ${printed(at, 'is in the next', [duration])}`
        expect(read(text, at), text).toMatchObject({
          operator: { name: 'is in the next' },
          values: [duration],
        })
      }
    })

    test('the number field reads what a token prints', () => {
      for (const column of numbers)
        for (const values of [
          [0.25],
          [-7],
          [1],
          [2],
          [1234567.5],
          [-5, 20_000],
          [10_000, null],
          [null, 3],
        ]) {
          const text = printed(column, values.length > 1 ? 'is between' : 'is', values)
          expect(read(text, column).values, text).toEqual(values)
        }
    })
  },
)

test.each([
  ['3 days ago', 'today-3d'],
  ['a week ago', 'today-1w'],
  ['in 2 hours', 'now+2h'],
  ['Dec 3', '2026-12-03'],
  ['3rd december', '2026-12-03'],
  ['dec 3 9:30 pm', '2026-12-03T21:30'],
  ['February', '2026-02'],
  ['Feb 30', undefined],
  ['Mar 9, 20', undefined],
  ['7 days', undefined],
])('%s is %s', (text, value) => {
  const phrase = readPhrase(text, at, findOperator(at, 'is'), {
    context: scope.context,
    locale: 'en',
  })
  expect(phrase.values?.[0]).toBe(value)
})
