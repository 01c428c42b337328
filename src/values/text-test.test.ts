import fc from 'fast-check'
import { createColumnConfigHelper } from 'filterbar/core'
import { expect, test } from 'vitest'
import { matches } from '../../test/matches'
import { runs } from '../../test/runs'
import { where } from '../../test/table'
import { comparable, fold } from './fold'
import { likeSearch, likeTest } from './like'

const REFERENCE = {
  contains: (text, pattern) => text.includes(pattern),
  is: (text, pattern) => text === pattern,
  'starts with': (text, pattern) => text.startsWith(pattern),
  'ends with': (text, pattern) => text.endsWith(pattern),
}

const titles = (caseSensitive) => [
  createColumnConfigHelper().text().id('title').caseSensitive(caseSensitive).build(),
]

test('every operator answers as if each cell had been folded', () => {
  // The Kelvin sign and the long s are the letters that some case rules take for ASCII ones.
  const letter = fc.constantFrom(...'aAkKsS1.,+é\u212aſßЯя')
  const text = fc.array(letter, { minLength: 1, maxLength: 3 }).map((list) => list.join(''))
  fc.assert(
    fc.property(
      fc.array(text, { minLength: 60, maxLength: 60 }),
      fc.array(fc.oneof(letter, text), { minLength: 1, maxLength: 2 }),
      fc.constantFrom(...Object.keys(REFERENCE)),
      fc.boolean(),
      (cells, patterns, operator, exact) => {
        const isMatch = (cell) =>
          patterns.some((pattern) =>
            REFERENCE[operator](comparable(cell, exact), comparable(pattern, exact)),
          )
        expect(matches(cells, where('title', operator, ...patterns), {}, titles(exact))).toEqual(
          cells.flatMap((cell, id) => (isMatch(cell) ? id : [])),
        )
      },
    ),
    runs(400),
  )
})

test('like ignores the case of ASCII cells, unless the column asks for it', () => {
  const cells = ['Dark Mode', 'dark mode', 'DARKMODE']
  expect(matches(cells, where('title', 'is like', 'dARK_m%'))).toEqual([0, 1])
  expect(matches(cells, where('title', 'is like', 'Dark_M%'), {}, titles(true))).toEqual([0])
})

test('a search is never read as a regular expression', () => {
  const cells = ['A.C', 'ABC', 'A+', 'AA', '(A', 'A\\D', 'A1']
  expect(matches(cells, where('title', 'contains', 'a.c'))).toEqual([0])
  expect(matches(cells, where('title', 'contains', 'a+'))).toEqual([2])
  expect(matches(cells, where('title', 'contains', '(a'))).toEqual([4])
  expect(matches(cells, where('title', 'contains', 'a\\d'))).toEqual([5])
})

test.each([99, 100, 70_000])('a search of %i letters ignores case', (length) => {
  const cells = ['X'.repeat(length), 'X'.repeat(length - 1)]
  expect(matches(cells, where('title', 'contains', 'x'.repeat(length)))).toEqual([0])
})

test('folded text has no capitals left, so lowering a cell again changes nothing', () => {
  const changed = []
  for (let point = 0; point < 0x20000; point++) {
    const folded = fold(`é${String.fromCodePoint(point)}`)
    if (folded.toLowerCase() !== folded) changed.push(point)
  }
  expect(changed).toEqual([])
})

test('patterns that are searched for together answer as each does alone', () => {
  const char = fc.constantFrom(...'ab.|(]{-/^$*\n😀')
  const textOf = (piece) => fc.array(piece, { maxLength: 3 }).map((list) => list.join(''))
  const run = textOf(fc.oneof(char, fc.constantFrom('_', '\\_', '\\\\')))
  const patterns = fc.array(
    run.map((text) => `%${text}_%`),
    { minLength: 1, maxLength: 3 },
  )
  fc.assert(
    fc.property(patterns, fc.array(textOf(char), { minLength: 30 }), (some, cells) => {
      const search = likeSearch(some)
      expect(cells.filter((cell) => search.test(cell))).toEqual(
        cells.filter((cell) => some.some((pattern) => likeTest(pattern)(cell))),
      )
    }),
    runs(300),
  )
  expect(['a%', '%a', 'a', '%', '%a%b%'].filter((pattern) => likeSearch([pattern]))).toEqual([])
})
