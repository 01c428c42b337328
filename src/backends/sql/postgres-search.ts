/**
 * Folding an accented cell takes 40 times as long as one pattern on its text as it is stored. So a
 * search looks at that text first, and folds only the cells that could match. The fold stays in the
 * condition as it is, since that is what an index on `foldedSQL` serves.
 */
import { boundedCache } from '../../model/bounded-cache.js'
import type { TextMode } from '../../model/plan.js'
import type { Screen } from './dialect.js'
import { foldsFor } from './folds-for-search.js'
import { and, or, type Sql, sql } from './fragment.js'

// Up to Arabic, no letter that a fold leaves is made of several. A Korean syllable may be.
const SIMPLE_LETTERS = /^[ -\u06ff]+$/
const MAX_PATTERNS = 8
// The start of a pattern rules out nearly as much as all of it.
const MAX_LETTERS = 16
// A connection keeps 32 patterns compiled. With more in a statement, it compiles them anew for each row.
const MAX_SEARCHES = 5

const escaped = (code: number): string =>
  code > 0xffff
    ? `\\U${code.toString(16).padStart(8, '0')}`
    : `\\u${code.toString(16).padStart(4, '0')}`

function classOf(letters: string[]): string {
  const codes = [...new Set(letters)].map((letter) => letter.codePointAt(0)!).sort((a, b) => a - b)
  const starts = codes.filter((code, index) => codes[index - 1] !== code - 1)
  const ends = codes.filter((code, index) => codes[index + 1] !== code + 1)
  const ranges = starts.map((start, index) =>
    start === ends[index] ? escaped(start) : `${escaped(start)}-${escaped(ends[index]!)}`,
  )
  return `[${ranges.join('')}]`
}

interface Screens {
  /** Any of the patterns, in letters that each fold to one of its own. */
  spelt: string
  /** A character that folds to none or several, and so could make a match in another way. */
  doubtful: string
}

function screensFor(patterns: string[]): Screens {
  const folds = foldsFor({ isExact: false, search: { mode: 'contains', patterns } }, 'PostgreSQL')
  const foldingTo = (test: (folded: string) => boolean): string[] =>
    folds.filter(([, folded]) => test(folded)).map(([letter]) => letter)
  const formsOf = (letter: string): string =>
    classOf([letter, ...foldingTo((folded) => folded === letter)]) + (letter === ' ' ? '+' : '')
  const spelt = patterns.map((pattern) => [...pattern.slice(0, MAX_LETTERS)].map(formsOf).join(''))
  return {
    spelt: spelt.join('|'),
    doubtful: classOf(foldingTo((folded) => [...folded].length !== 1)),
  }
}

const known = /* @__PURE__ */ boundedCache<string, Screens>(64)

function canScreen(mode: TextMode, patterns: string[]): boolean {
  const isFew = patterns.length > 0 && patterns.length <= MAX_PATTERNS
  return mode !== 'like' && isFew && patterns.every((pattern) => SIMPLE_LETTERS.test(pattern))
}

function screened(test: Sql, text: Sql, mode: TextMode, patterns: string[]): Sql {
  const { spelt, doubtful } = known(JSON.stringify(patterns), () => screensFor(patterns))
  // Bare, the planner would take the pattern for a second filter, and expect far too few rows.
  const has = (pattern: string): Sql =>
    sql`coalesce(${text}::text COLLATE "C" ~ ${pattern}::text, FALSE)`
  // A letter or two are in most cells, and too short for an index of trigrams.
  const isShort = mode === 'contains' && patterns.every((pattern) => /^[^ ]{1,2}$/.test(pattern))
  return isShort ? or(has(spelt), and(has(doubtful), test)) : and(has(`${spelt}|${doubtful}`), test)
}

/** For one condition, whose first few searches it screens. A word is one search, in however many columns. */
export function createScreen(): Screen {
  const searches = new Set<string>()
  return (test, text, { mode, patterns }) => {
    if (!canScreen(mode, patterns)) return test
    const key = JSON.stringify(patterns)
    if (searches.size < MAX_SEARCHES) searches.add(key)
    return searches.has(key) ? screened(test, text, mode, patterns) : test
  }
}
