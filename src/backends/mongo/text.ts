import type { TextMatch, TextMode } from '../../model/plan.js'
import { runsOf } from '../../values/like.js'
import { likePattern } from '../like-pattern.js'
import { unsupported } from '../prepare.js'
import { storedPatterns } from '../stored-values.js'
import { and, or } from './documents.js'
import { guarded, hasValue, holds, isAmong, isString } from './expressions.js'
import { foldedCell, wideLetter } from './folded-cell.js'
import type { MongoDocument } from './options.js'
import { isWithinLimit, type Regex, type StoredText, textRegex } from './patterns.js'
import { hasOptionsWhere, type StoredField } from './stored-field.js'

/** One pattern, and the text that it is tried on. */
interface Search extends StoredText {
  mode: TextMode
  pattern: string
}

const CLUE_LENGTH = 20

const regexOf = (search: Search): Regex => textRegex(search.mode, search.pattern, search)

const runsIn = ({ mode, pattern }: Search): (string | null)[][] =>
  runsOf(likePattern(mode, pattern))

/** A widened `_` would take `ß` for one letter, where folding makes it two. */
const miscountsLetters = (search: Search): boolean =>
  search.needsFolding && runsIn(search).some((run) => run.includes(null))

function regexMatch(input: unknown, regex: Regex): MongoDocument {
  if (!isWithinLimit(regex)) throw unsupported('MongoDB')
  // MongoDB always reads a pattern as Unicode, and version 5 refuses that flag here.
  return { $regexMatch: { input, regex: regex.$regex, options: regex.$options.replace('u', '') } }
}

/** The search as an expression, which folds the text itself where a widened pattern will not do. */
function searchIn(text: unknown, search: Search): MongoDocument {
  const widened = regexOf(search)
  const onceFolded = (): MongoDocument =>
    regexMatch(foldedCell(text, search.pattern), {
      ...regexOf({ ...search, needsFolding: false }),
      $options: widened.$options,
    })
  if (search.needsFolding && !isWithinLimit(widened)) return onceFolded()
  if (!miscountsLetters(search)) return regexMatch(text, widened)
  const hasWideLetter = { $regexMatch: { input: text, regex: wideLetter() } }
  return { $cond: [hasWideLetter, onceFolded(), regexMatch(text, widened)] }
}

/** A quick test that every match passes: it has the pattern's first letters, or a letter that could hide them. */
function clueTest(path: string, search: Search): MongoDocument {
  const run = runsIn(search).find((chars) => chars.length > 0) ?? []
  const letters = run.includes(null) ? run.slice(0, run.indexOf(null)) : run
  const pattern = letters.slice(0, CLUE_LENGTH).join('').trim()
  if (!pattern) return and()
  return or(
    { [path]: regexOf({ ...search, mode: 'contains', pattern }) },
    { [path]: { $regex: wideLetter() } },
  )
}

function fieldSearch(path: string, search: Search): MongoDocument {
  const regex = regexOf(search)
  if (isWithinLimit(regex) && !miscountsLetters(search)) return { [path]: regex }
  return and(
    clueTest(path, search),
    hasValue(path, guarded(isString('$$member'), searchIn('$$member', search))),
  )
}

/** The match as an expression, for text that is worked out from the field. */
function matches(text: unknown, match: TextMatch, needsFolding: boolean): MongoDocument {
  const tests = storedPatterns(match, false).map((pattern) =>
    searchIn(text, { mode: match.mode, pattern, needsFolding, hasPhoneSeparators: false }),
  )
  return { $or: tests }
}

function fieldMatch(path: string, match: TextMatch, isPreFolded: boolean): MongoDocument {
  const stored = {
    needsFolding: !isPreFolded && !match.caseSensitive,
    hasPhoneSeparators: match.subject === 'phone',
  }
  if (match.countsLetters && stored.needsFolding) throw unsupported('MongoDB with no folded field')
  return or(
    ...storedPatterns(match, isPreFolded).map((pattern) =>
      fieldSearch(path, { mode: match.mode, pattern, ...stored }),
    ),
  )
}

function labelMatch(match: TextMatch, stored: StoredField): MongoDocument {
  const isUndeclared = { $not: [isAmong(match.except ?? [])] }
  return stored.label
    ? and(fieldMatch(stored.label, match, false), hasOptionsWhere(stored, isUndeclared))
    : hasOptionsWhere(stored, { $and: [isUndeclared, matches('$$member', match, true)] })
}

export function textMatch(match: TextMatch, stored: StoredField): MongoDocument {
  const { name, folded } = stored
  if (match.subject === 'label') return labelMatch(match, stored)
  if (match.subject === 'digits') {
    const value = `$${name}`
    return holds(guarded({ $isNumber: value }, matches({ $toString: value }, match, false)))
  }
  return folded && !match.caseSensitive
    ? fieldMatch(folded, match, true)
    : fieldMatch(name, match, false)
}
