import type { PrimitiveOf, TextMode } from '../model/plan.js'
import { likeSearch, likeTest } from './like.js'

type TextTest = (text: string) => boolean

const TESTS: Record<TextMode, (pattern: string) => TextTest> = {
  contains: (pattern) => (text) => text.includes(pattern),
  equals: (pattern) => (text) => text === pattern,
  startsWith: (pattern) => (text) => text.startsWith(pattern),
  endsWith: (pattern) => (text) => text.endsWith(pattern),
  like: likeTest,
}

/** Tests a text cell, which is folded but for the case of ASCII letters. */
export function textTest({ mode, patterns, caseSensitive }: PrimitiveOf<'text'>): TextTest {
  const search = mode === 'like' && likeSearch(patterns)
  const tests: TextTest[] = search ? [(text) => search.test(text)] : patterns.map(TESTS[mode])
  const test: TextTest = tests.length === 1 ? tests[0]! : (text) => tests.some((one) => one(text))
  const listed = patterns.join(',')
  if (caseSensitive || !/[a-z]/.test(listed)) return test
  // What people mostly type needs no lower-case copy of each cell.
  const words = mode === 'contains' && /^[\w ]{1,99}$/.test(listed) && new RegExp(listed, 'i')
  return words ? (text) => words.test(text) : (text) => test(text.toLowerCase())
}
