import { RE2JS } from 're2js'
import type { CustomOperator } from '../columns/config.js'
import { boundedCache } from '../model/bounded-cache.js'
import { foldLetters } from '../values/fold.js'
import { foldPattern } from '../values/fold-pattern.js'
import { defineOperator } from './define.js'
import { patternCost } from './pattern-cost.js'

// Matching takes time in proportion to the text times the program, so the program is bounded too.
const MAX_PATTERN_LENGTH = 500
const MAX_PROGRAM_SIZE = 2000
// Only compiling tells the exact size, and that can take a second. An estimate rules the worst out.
const MAX_COST = 50_000
const TOO_LARGE = 'The pattern repeats too much.'

function compile(pattern: string, caseSensitive?: boolean): RE2JS {
  return caseSensitive
    ? RE2JS.compile(pattern.normalize('NFC'))
    : RE2JS.compile(foldPattern(pattern), RE2JS.CASE_INSENSITIVE)
}

/** Why a pattern is refused without being compiled, if it is. */
function evidentFault(pattern: string): string | undefined {
  if (pattern.length > MAX_PATTERN_LENGTH)
    return `The pattern is longer than ${MAX_PATTERN_LENGTH} characters.`
  // Written so that an estimate too large to be a number is refused too.
  return costOf(pattern) <= MAX_COST ? undefined : TOO_LARGE
}

/** Folding may lengthen a pattern, or change its ranges. */
function costOf(pattern: string): number {
  return Math.max(patternCost(pattern.normalize('NFC')), patternCost(foldPattern(pattern)))
}

function compiledFault(pattern: string): string | undefined {
  try {
    const isTooLarge = (caseSensitive: boolean): boolean =>
      compile(pattern, caseSensitive).programSize() > MAX_PROGRAM_SIZE
    return isTooLarge(true) || isTooLarge(false) ? TOO_LARGE : undefined
  } catch (error) {
    return `${(error as Error).message}.`
  }
}

// A filter is read again on each edit and render.
const compiledFaults = /* @__PURE__ */ boundedCache<string, string | undefined>(100)

/**
 * `matches` and `does not match`, for a text column's `.extraOperators()`. Patterns are RE2's, which
 * runs in linear time and so has no backreferences or lookaround.
 */
export const matches: CustomOperator<'matches' | 'does not match', 'matches' | 'not_matches'> =
  /* @__PURE__ */ defineOperator({
    name: 'matches',
    negative: { name: 'does not match', json: 'not_matches' },
    cost: ([pattern = '']) => (evidentFault(pattern) ? 0 : costOf(pattern)),
    check: ([pattern = '']) => evidentFault(pattern) ?? compiledFaults(pattern, compiledFault),
    test([pattern = ''], { caseSensitive }) {
      const regex = compile(pattern, caseSensitive)
      return (text: string) => regex.matcher(caseSensitive ? text : foldLetters(text)).find()
    },
  })
