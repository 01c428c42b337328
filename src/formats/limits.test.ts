import fc from 'fast-check'
import { filterRows, parseFilters, toFilterJSON, toQuery } from 'filterbar/core'
import { describe, expect, test } from 'vitest'
import { hostileText, statesOf } from '../../test/arbitraries'
import { runs } from '../../test/runs'
import { columns, context, rows } from '../../test/table'

const reasons = (input, options) =>
  parseFilters(input, columns, options).issues.map((issue) => issue.reason)
const leaf = { field: 'title', values: ['a'] }
const nested = (depth) => (depth === 0 ? leaf : { or: [leaf, nested(depth - 1)] })

describe('limits', () => {
  const cyclic = { and: [] }
  cyclic.and.push(cyclic, cyclic)
  const doubling = Array.from({ length: 30 }).reduce((node) => ({ and: [node, node] }), leaf)

  test.each([
    ['20 MB of text', 'a'.repeat(20e6), 'tooLong'],
    ['1 MB counted as UTF-8', '東'.repeat(400_000), 'tooLong'],
    ['100,000 round brackets', '('.repeat(100_000), 'tooDeep'],
    ['100,000 square brackets', '['.repeat(100_000), 'tooDeep'],
    ['a cyclic object', cyclic, 'tooDeep'],
    ['a small object that unfolds to a billion nodes', doubling, 'tooLong'],
    ['a sparse array', new Array(2 ** 32 - 1), 'tooLong'],
    ['33 levels', [nested(33)], 'tooDeep'],
    ['1,001 words', 'a '.repeat(1001), 'tooManyConditions'],
    ['1,001 conditions', Array(1001).fill(leaf), 'tooManyConditions'],
    ['10,001 values in text', `title:${Array(10_001).fill('a')}`, 'tooManyValues'],
    [
      '10,001 values in JSON',
      [{ field: 'title', values: Array(10_001).fill('a') }],
      'tooManyValues',
    ],
  ])('%s is too large', (_, input, reason) => {
    expect(parseFilters(input, columns)).toMatchObject({
      filters: [],
      issues: [{ code: 'too-large', reason }],
    })
  })

  test('input just within them is read, in both formats', () => {
    const values = Array.from({ length: 10_000 }, (_, i) => `v${i}`)
    for (const input of [[nested(32)], Array(1000).fill(leaf), [{ field: 'status', values }]]) {
      const { filters, issues } = parseFilters(JSON.stringify({ filters: input }), columns)
      expect(issues).toEqual([])
      expect(parseFilters(toQuery(filters, columns), columns)).toEqual({ filters, issues })
    }
  })

  test('each can be changed', () => {
    expect(reasons('a b c', { limits: { conditions: 2 } })).toEqual(['tooManyConditions'])
    expect(reasons([nested(40)], { limits: { depth: 40 } })).toEqual([])
  })

  // Quadratic work on any of these would take minutes, and so run into the test's timeout.
  test.each(['-', '~', ' ', '.', '1', '1,', '1 ', '\\', 'a:', '%', '()', '١'])(
    '900 kB of %j ends',
    (unit) => {
      const run = unit.repeat(900_000 / Buffer.byteLength(unit))
      for (const text of [
        run,
        `title: ${run}`,
        `points:"${run}"`,
        `due:"${run}"`,
        `[${run}]`,
        `${run}:x`,
      ]) {
        const { filters, issues } = parseFilters(text, columns, { locale: 'de' })
        expect(filters.length + issues.length).toBeLessThanOrEqual(1000)
      }
    },
  )

  test('a getter that throws is an issue', () => {
    const hostile = Object.defineProperty({}, 'field', {
      enumerable: true,
      get: () => JSON.parse(''),
    })
    expect(reasons([hostile])).toEqual(['notFilter'])
  })
})

describe('fuzzing: nothing throws, and the result can be evaluated, printed and read again', () => {
  const ids = [...columns.map((column) => column.id), '*', '~']
  const operators =
    'is eq in notIn between isBetween gt lte like iLike null is_true in_last on_weekday anniversary time_between count_between includes_all overlaps isRelativeToToday and or'.split(
      ' ',
    )
  const samples =
    '5 -0 1e308 1,5 0000 9999-12-31 0000-01-01T00:00+23:59 9999-12-31T23:59-23:59 today-99999y now+99999w year-99999 99999y 0d 7d 09:30 true 1773115200000 99999999999999999999 3_weeks'
      .split(' ')
      .map((text) => text.replace('_', ' '))
  const word = fc.oneof(
    fc.constantFrom(...ids),
    fc.constantFrom(...operators),
    fc.constantFrom(...samples),
    hostileText,
  )
  const scalar = fc.oneof(
    word,
    word,
    fc.double(),
    fc.maxSafeInteger(),
    fc.constantFrom(true, false, null),
  )
  const value = fc.oneof(scalar, fc.array(scalar, { maxLength: 3 }), fc.jsonValue({ maxDepth: 1 }))
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 3 },
      fc
        .tuple(
          fc.constantFrom('field', 'columnId', 'id'),
          fc.constantFrom(...ids),
          fc.constantFrom(...operators),
          fc.constantFrom('value', 'values'),
          value,
        )
        .map(([idKey, id, operator, valueKey, values]) => ({
          [idKey]: id,
          operator,
          [valueKey]: values,
        })),
      fc.dictionary(
        fc.constantFrom(
          ...'and or not rules combinator filters groups operator field values disabled muted type joinOperator'.split(
            ' ',
          ),
        ),
        fc.oneof(tie('node'), fc.array(fc.oneof(tie('node'), word), { maxLength: 3 }), scalar),
        { maxKeys: 3 },
      ),
    ),
  }))
  const term = fc
    .tuple(
      fc.constantFrom('', '-', '~', '(', ''),
      fc.constantFrom(...ids),
      fc.constantFrom(':', ':>', ':=', ':..', ':between(', ':in_last('),
      word,
      fc.constantFrom(' ', ') ', ',', '..', ' OR ', ' '),
    )
    .map((pieces) => pieces.join(''))
  const cutLink = fc
    .tuple(statesOf(columns), fc.nat(200), fc.boolean())
    .map(([state, length, asJSON]) =>
      (asJSON ? JSON.stringify(toFilterJSON(state, columns)) : toQuery(state, columns)).slice(
        0,
        length,
      ),
    )

  test.each([
    [
      'any string',
      fc.oneof(
        fc.string({ unit: 'binary' }),
        hostileText,
        fc.array(term, { maxLength: 3 }).map((terms) => terms.join('')),
        cutLink,
      ),
    ],
    [
      'any value',
      fc.oneof(
        node,
        fc.array(node, { maxLength: 3 }),
        node.map((tree) => JSON.stringify(tree)),
        fc.anything({
          maxDepth: 2,
          withBigInt: true,
          withDate: true,
          withMap: true,
          withNullPrototype: true,
          withSparseArray: true,
          withTypedArray: true,
          withBoxedValues: true,
        }),
      ),
    ],
  ])('%s', { timeout: process.env.FUZZ_RUNS ? 0 : undefined }, (_, inputs) => {
    fc.assert(
      fc.property(
        inputs,
        fc.constantFrom(undefined, 'de'),
        fc.constantFrom('UTC', 'Pacific/Apia'),
        (input, locale, timeZone) => {
          const own = { ...context, locale, timeZone }
          const { filters, issues } = parseFilters(input, columns, own)
          for (const { message } of issues)
            expect(message).not.toMatch(/\{(column|value|operator|limit|count)\}/)
          filterRows(rows, filters, columns, own)
          expect(parseFilters(toQuery(filters, columns), columns, own)).toEqual({
            filters,
            issues: [],
          })
          expect(
            parseFilters(JSON.stringify(toFilterJSON(filters, columns)), columns, own),
          ).toEqual({ filters, issues: [] })
        },
      ),
      runs(3000),
    )
  })
})
