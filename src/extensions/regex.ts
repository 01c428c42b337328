import { RE2JS } from 're2js'
import type { CustomOperator } from '../columns/config.js'
import { fold } from '../values/fold.js'
import { foldPattern } from '../values/fold-pattern.js'
import { defineOperator } from './define.js'

// Matching takes time in proportion to the text times the program, so the program is bounded too.
const MAX_PATTERN_LENGTH = 500
const MAX_PROGRAM_SIZE = 2000

function compile(pattern: string, caseSensitive?: boolean): RE2JS {
  return caseSensitive
    ? RE2JS.compile(pattern.normalize('NFC'))
    : RE2JS.compile(foldPattern(pattern), RE2JS.CASE_INSENSITIVE)
}

/**
 * `matches` and `does not match`, for a text column's `.extraOperators()`. Patterns are RE2's, which
 * runs in linear time and so has no backreferences or lookaround.
 */
export const matches: CustomOperator<'matches' | 'does not match'> = /* @__PURE__ */ defineOperator(
  {
    name: 'matches',
    negative: { name: 'does not match', json: 'not_matches' },
    check([pattern = '']) {
      if (pattern.length > MAX_PATTERN_LENGTH)
        return `The pattern is longer than ${MAX_PATTERN_LENGTH} characters.`
      try {
        const size = Math.max(compile(pattern, true).programSize(), compile(pattern).programSize())
        return size > MAX_PROGRAM_SIZE ? 'The pattern repeats too much.' : undefined
      } catch (error) {
        return `${(error as Error).message}.`
      }
    },
    test([pattern = ''], { caseSensitive }) {
      const regex = compile(pattern, caseSensitive)
      return (text: string) => regex.matcher(caseSensitive ? text : fold(text)).find()
    },
  },
)
