import fc from 'fast-check'
import { createColumnConfigHelper, parseFilters } from 'filterbar/core'
import { matches } from 'filterbar/regex'
import { RE2JS } from 're2js'
import { expect, test, vi } from 'vitest'
import { runs } from '../../test/runs'
import { patternCost } from './pattern-cost'

const title = createColumnConfigHelper().text().id('title').extraOperators([matches])
const columns = [title.build()]
const asJSON = (patterns) =>
  patterns.map((value) => ({ field: 'title', operator: 'matches', value }))
const asQuery = (patterns) =>
  patterns.map((pattern) => `title:matches(${JSON.stringify(pattern)})`).join(' OR ')

test.each([
  `(${'.?'.repeat(240)}){1000}`,
  `(?:${'.?'.repeat(200)}){0,1000}`,
  `(?:${'.?'.repeat(200)}){1000,}`,
  `((${'[)]?'.repeat(100)}){30}){30}`,
  `(${'\\)?'.repeat(100)}\\Q)\\E){1000}`,
  `(${'[[:alpha:])]?[])]'.repeat(25)}){1000}`,
  `(${'.?'.repeat(200)})(?i){1000}`,
  `(${'.?'.repeat(200)})\\Q\\E{1000}`,
  '[B-\\x{1E942}]'.repeat(38),
  '[B-\u{1E942}]'.repeat(80),
  '\\pL'.repeat(160),
])('a costly pattern is refused before it is compiled: %#', (pattern) => {
  const compile = vi.spyOn(RE2JS, 'compile')
  const { filters, issues } = parseFilters(`${asQuery([pattern])} OR title:a`, columns)
  expect(issues).toMatchObject([{ message: 'Title: The pattern repeats too much.' }])
  expect(filters).toHaveLength(1)
  expect(compile).not.toHaveBeenCalled()
})

test.each([asJSON, asQuery])(
  'patterns share one budget, checked before any is compiled',
  (write) => {
    const compile = vi.spyOn(RE2JS, 'compile')
    const patterns = Array.from({ length: 60 }, (_, index) => `${write.name}${index}.{0,900}`)
    expect(parseFilters(write(patterns), columns)).toMatchObject({
      filters: [],
      issues: [{ code: 'too-large', reason: 'tooCostly' }],
    })
    expect(compile).not.toHaveBeenCalled()
    expect(parseFilters(write(patterns.slice(0, 20)), columns).issues).toEqual([])
    expect(parseFilters(write(patterns), columns, { limits: { cost: 1e6 } }).issues).toEqual([])
  },
)

test('the budget holds where matches is the default operator', () => {
  const only = [title.operators(['matches']).build()]
  const input = Array.from({ length: 60 }, () => ({ field: 'title', value: '.{0,900}' }))
  expect(parseFilters(input, only).issues).toMatchObject([{ reason: 'tooCostly' }])
})

test.each([
  '^\\pL{1,255}$',
  '\\pL{1000}',
  '[一-龥]+',
  '^[\\w.+-]{1,64}@[a-z]{2,63}$',
  'a{,5}\\x{1000}',
])('an everyday pattern is accepted: %s', (pattern) => {
  expect(parseFilters(asJSON([pattern]), columns).issues).toEqual([])
})

test('no pattern compiles to much more than its estimate', () => {
  const pieces = ['a', '.', '\\)', '[)]', '[]a]', '\\Qa(\\E', '\\Q\\E', '(?i)', '^', '|', '()']
  const repeats = fc.constantFrom('', '?', '*', '+?', '{3}', '{2,9}', '{4,}', '{0,7}?')
  const { pattern } = fc.letrec((tie) => ({
    pattern: fc
      .array(fc.tuple(tie('atom'), repeats), { minLength: 1, maxLength: 3 })
      .map((terms) => terms.flat().join('')),
    atom: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...pieces),
      fc.tuple(fc.constantFrom('(', '(?:'), tie('pattern')).map((group) => `${group.join('')})`),
    ),
  }))
  const sizeOf = (source) => {
    try {
      return RE2JS.compile(source).programSize()
    } catch {
      return undefined
    }
  }
  fc.assert(
    fc.property(pattern, (source) => {
      const size = sizeOf(source)
      fc.pre(size !== undefined)
      expect(size).toBeLessThanOrEqual(2 * patternCost(source) + 3)
    }),
    runs(1000),
  )
})
