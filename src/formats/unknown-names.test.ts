import { columnsFromSchema, parseFilters } from 'filterbar/core'
import { expect, test, vi } from 'vitest'
import { where } from '../../test/table'
import { suggest } from '../model/nearest-name'
import { foldLetters } from '../values/fold'

vi.mock('../model/nearest-name', { spy: true })
vi.mock('../values/fold', { spy: true })

const COUNT = 100
const times = (make) => Array.from({ length: COUNT }, (_, index) => make(index))
const options = times((index) => ({ value: `choice${index}`, label: `Choice ${index}` }))
const columns = columnsFromSchema([
  { id: 'status', type: 'option', options },
  ...times((index) => ({ id: `column${index}`, type: 'text' })),
])
const text = (term) => times(term).join(' ')
const TYPED = { typed: true }

test.each([
  ['typed options', text((index) => `status:chioce${index}`), TYPED, 'Choice 0'],
  ['typed columns', text((index) => `colmun${index}:x`), TYPED, 'column0'],
  ['columns in a link', text((index) => `colmun${index}:x`), {}, 'column0'],
  ['columns in JSON', times((index) => where(`colmun${index}`, 'is', 'x')), {}, 'column0'],
  ['operators in a link', text((index) => `column${index}:contians(x)`), {}, 'contains'],
  ['operators in JSON', times((index) => where(`column${index}`, 'contians', 'x')), {}, 'contains'],
])('all unknown %s are reported, and the first ten get a suggestion', (_, input, given, first) => {
  vi.clearAllMocks()
  const { filters, issues } = parseFilters(input, columns, given)
  expect([filters.length, issues.length]).toEqual([0, COUNT])
  expect(issues[0].message).toContain(`Did you mean "${first}"?`)
  expect(issues.findLastIndex(({ params }) => params.suggestion)).toBe(9)
  // A typed option is looked for among values and labels, also with up to 12 of the words after it.
  const searchesEach = input.includes('status:chioce0') ? 2 * 13 : 1
  expect(suggest.mock.calls.length).toBe(10 * searchesEach)
  // To fold the names of all columns for each mistake would take 200 times COUNT.
  expect(foldLetters.mock.calls.length).toBeLessThan(30 * COUNT)
})

test('a misspelt column before a sign is never taken for a search, however many there are', () => {
  const { filters, issues } = parseFilters(
    text((index) => `colmun${index}=x`),
    columns,
    TYPED,
  )
  expect([filters.length, issues.length]).toEqual([0, COUNT])
})

test('names that share too few letters are not compared in full', () => {
  // Each comparison starts with one such list.
  const comparisons = vi.spyOn(Array, 'from')
  const ids = columns.map(({ id }) => id)
  expect(suggest('xyzxyz1', ids)).toBeUndefined()
  expect(comparisons.mock.calls.length).toBe(0)
  expect(suggest('COLMUN17', ids)).toBe('column17')
  expect(comparisons.mock.calls.length).toBeGreaterThan(0)
})
