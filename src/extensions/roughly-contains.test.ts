import fc from 'fast-check'
import {
  columnsFromSchema,
  createColumnConfigHelper,
  describeFilters,
  filterRows,
  parseFilters,
  roughlyContains,
  toFilterJSON,
  toQuery,
  toSchema,
} from 'filterbar/core'
import { toMongo } from 'filterbar/mongo'
import { filter, toFilters } from 'filterbar/rows'
import { foldText } from 'filterbar/sql'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { backEnds, inMemory } from '../../test/one-column'
import { runs } from '../../test/runs'

const col = createColumnConfigHelper()
const builder = col.text().id('x').extraOperators([roughlyContains])
const column = builder.build()
const where = (operator, ...values) => [{ columnId: 'x', type: 'text', operator, values }]
const roughly = (...values) => where('roughly contains', ...values)

/** The fewest wrong, missing, extra or swapped characters between `word` and any part of `text`. */
function fewestSlips(word, text) {
  const table = [Array(text.length + 1).fill(0)]
  for (let i = 1; i <= word.length; i++) {
    table[i] = [i]
    for (let j = 1; j <= text.length; j++) {
      const isSwap = i > 1 && j > 1 && word[i - 1] === text[j - 2] && word[i - 2] === text[j - 1]
      table[i][j] = Math.min(
        table[i - 1][j] + 1,
        table[i][j - 1] + 1,
        table[i - 1][j - 1] + (word[i - 1] === text[j - 1] ? 0 : 1),
        isSwap ? table[i - 2][j - 2] + 1 : Infinity,
      )
    }
  }
  return Math.min(...table[word.length])
}

function reference(value, cell, caseSensitive) {
  const prepare = caseSensitive ? (text) => text.trim().normalize('NFC') : foldText
  return prepare(value)
    .split(/ +/)
    .every((word) => {
      const allowed = [...word].length >= 5 && !/\d/.test(word) ? 1 : 0
      return fewestSlips([...word], [...prepare(cell)]) <= allowed
    })
}

describe.each(backEnds)('$name', (backEnd) => {
  beforeAll(backEnd.open, 120_000)
  afterAll(backEnd.close)

  const FOLDED = { field: { folded: 'folded' } }
  const layouts = backEnd.isMongo ? [FOLDED] : [{}, FOLDED]
  const load = (config, cells) =>
    backEnd.load(
      config,
      cells.map((x) => ({ x, folded: x && foldText(x) })),
      { x: 'text', folded: 'text' },
    )
  const CELLS = ['Receive payment', 'Straße 12345', 'the cat', 'snake_case%', null, ' ']

  test.each([
    ['a wrong letter', ['recaive'], [0]],
    ['a missing letter', ['receve'], [0]],
    ['an extra letter', ['recceive'], [0]],
    ['swapped letters', ['recieve'], [0]],
    ['a slip in each word, in any order', ['paymnet  RECIEVE'], [0]],
    ['two slips in a word', ['riceeve'], []],
    ['a word that is not there', ['receive refund'], []],
    ['a short word', ['cat'], [2]],
    ['a slip in a short word', ['cart'], []],
    ['a slip in digits', ['12346'], []],
    ['folded letters', ['strase 2345'], [1]],
    ['a letter that folds to two', ['strabe'], []],
    ['wildcards as themselves', ['re__ive', 'r%ment', 'snaek_case%'], [3]],
    ['any of several values', ['paymint', 'cat'], [0, 2]],
    ['nothing visible', ['\u200b'], []],
  ])('%s', async (_, values, ids) => {
    const table = await load(column, CELLS)
    const others = [...CELLS.keys()].filter((id) => !ids.includes(id))
    for (const layout of layouts) {
      expect(await table.ids(roughly(...values), layout)).toEqual(ids)
      expect(await table.ids(where('does not roughly contain', ...values), layout)).toEqual(others)
    }
  })

  test('the longest word has its one slip too', async () => {
    const word = 'abcdefghij'.repeat(10)
    const table = await load(column, [word.replace('cd', 'dc'), word.replaceAll('cd', 'dc')])
    for (const layout of layouts) expect(await table.ids(roughly(word), layout)).toEqual([0])
  })

  test('random slips give the rows of a naive edit distance', async () => {
    const letter = fc.constantFrom(...'aabbsSeéß_%\\*[😀')
    const word = fc.array(letter, { minLength: 3, maxLength: 8 })
    const put = fc.array(fc.oneof(letter, fc.constantFrom(' ', '7')), { maxLength: 2 })
    const edit = fc.tuple(fc.nat(8), fc.nat(2), fc.option(put, { freq: 3 }))
    const edits = fc.array(edit, { maxLength: 3 })
    const edited = (letters, changes) => {
      const result = [...letters]
      for (const [at, length, added] of changes)
        result.splice(at, length, ...(added ?? result.slice(at, at + length).reverse()))
      return result.join('')
    }
    const cases = fc.record({
      caseSensitive: fc.boolean(),
      words: fc.array(word, { minLength: 1, maxLength: 2 }),
      cells: fc.array(fc.tuple(edits, edits), { minLength: 60, maxLength: 60 }),
    })
    let slipsForgiven = 0
    await fc.assert(
      fc.asyncProperty(cases, async ({ caseSensitive, words, cells }) => {
        const value = words.map((letters) => letters.join('')).join(' ')
        const texts = cells.map((all) => words.map((one, i) => edited(one, all[i])).join(' '))
        const table = await load({ ...column, caseSensitive }, texts)
        const ids = [...texts.keys()].filter((id) => reference(value, texts[id], caseSensitive))
        slipsForgiven += ids.filter((id) => !texts[id].includes(value)).length
        for (const layout of layouts) expect(await table.ids(roughly(value), layout)).toEqual(ids)
      }),
      { ...runs(backEnd === inMemory ? 200 : 30), endOnFailure: true },
    )
    expect(slipsForgiven).toBeGreaterThan(100)
  })
})

test('MongoDB refuses a slip where it has no folded field to count letters in', () => {
  expect(() => toMongo(roughly('strabe'), [column])).toThrow(
    'X: MongoDB with no folded field cannot apply "roughly contains".',
  )
})

test('it finds a phone number as `contains` does', () => {
  const phone = builder.format('phone').build()
  expect(filterRows([{ x: '(555) 010-0199' }], roughly('5550100199'), [phone])).toHaveLength(1)
})

test.each([
  ['roughly contains', 'x:roughly_contains("red, aple",pear)'],
  ['does not roughly contain', '-x:roughly_contains("red, aple",pear)'],
])('%s comes back from JSON, query text and a schema', (operator, query) => {
  const filters = where(operator, 'red, aple', 'pear')
  const columns = columnsFromSchema(toSchema([column]), [roughlyContains])
  for (const input of [query, toQuery(filters, columns), toFilterJSON(filters, columns)])
    expect(parseFilters(input, columns)).toEqual({ filters, issues: [] })
})

test.each(['roughly contains', 'does not roughly contain'])('%s has a bounded cost', (operator) => {
  const issuesOf = (filters) => parseFilters(filters, [column]).issues
  const longest = where(operator, 'a'.repeat(100))
  expect(issuesOf(longest)).toEqual([])
  // The last grows to 18 characters when it is folded.
  for (const values of [['a'.repeat(101)], ['a'.repeat(60), 'b'.repeat(60)], ['ﷺ'.repeat(6)]])
    expect(issuesOf(where(operator, ...values))[0].message).toContain('100 characters')
  expect(issuesOf(Array(3).fill(longest).flat())).toMatchObject([{ code: 'too-large' }])
})

test('on a column that is not text it throws, naming the fix', () => {
  const number = col.number().id('x').extraOperators([roughlyContains]).build()
  expect(() => filterRows([{ x: 1 }], [{ ...roughly('1')[0], type: 'number' }], [number])).toThrow(
    'Make it a text column',
  )
})

test('filterbar/rows has it as $roughlyContains', () => {
  const rows = [{ x: 'Receive' }, { x: ['other', 'received'] }, { x: 'deceit' }, { x: null }]
  const expression = { x: { $roughlyContains: 'recieve' } }
  expect(filter(rows, expression)).toEqual(rows.slice(0, 2))
  expect(filter(rows, { $not: expression })).toEqual(rows.slice(2))
  expect(toFilters({ $not: expression }, [column])).toEqual(
    where('does not roughly contain', 'recieve'),
  )
  expect(() => toFilters(expression, [col.text().id('x').build()])).toThrow('has no operator')
})

test('it has its own words in other languages', () => {
  expect(describeFilters(roughly('pomme'), [column], { locale: 'fr' })).toContain(
    'contient à peu près',
  )
})
