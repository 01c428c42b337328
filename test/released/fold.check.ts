// Databases keep what these functions gave, in columns and indexes.
import { describe, expect, test } from 'vitest'
import { releases, today } from './versions'

const characters = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code)).filter(
  (character) => !/[\p{Cn}\p{Co}\p{Cs}]/u.test(character),
)
// Each at both ends of a text, twice in a row, and between letters that it may combine with.
const texts = characters.map((one) => `${one}A${one}${one}e ${one}`)

const firstChanges = (before, after) =>
  texts.filter((text) => before(text) !== after(text)).slice(0, 5)

const TODAYS_FOLD = 2

test('some release has today’s fold', () => {
  expect(releases.map(({ fold }) => fold)).toContain(TODAYS_FOLD)
})

describe.each(releases)('$version, with version $fold of the fold', ({ fold, modules }) => {
  const [before, after] = [modules['filterbar/sql'], today['filterbar/sql']]

  test.each(Object.keys(before.sqliteFunctions).filter((name) => /fold|exact/.test(name)))(
    'SQLite’s %s gives what it did',
    (name) => {
      expect(firstChanges(before.sqliteFunctions[name], after.sqliteFunctions[name])).toEqual([])
    },
  )

  if (fold !== TODAYS_FOLD) return

  test('foldText gives what it did, from each entry point', () => {
    expect(firstChanges(before.foldText, after.foldText)).toEqual([])
    for (const name of Object.keys(modules).filter((name) => modules[name].foldText))
      expect(today[name].foldText, name).toBe(after.foldText)
  })

  // A database uses an index only for the very expression that it was made on.
  test.each(['postgres', 'sqlite', 'clickhouse'])('foldedSQL is what it was, on %s', (dialect) => {
    for (const options of [{ dialect }, { dialect, format: 'phone' }])
      expect(after.foldedSQL('title', options)).toBe(before.foldedSQL('title', options))
  })
})
