import type { TextMatch } from '../../model/plan.js'
import { unsupported } from '../prepare.js'
import { storedPatterns } from '../stored-values.js'
import { and, or } from './documents.js'
import type { MongoDocument } from './options.js'
import { textRegex } from './patterns.js'
import { hasOptionsWhere, isAmong, type StoredField } from './stored-field.js'

/** The match as an aggregation expression, for text that is worked out from the field. */
function matches(input: unknown, match: TextMatch, needsFolding: boolean): MongoDocument {
  const tests = storedPatterns(match, false).map((pattern) => {
    const regex = textRegex(match.mode, pattern, { needsFolding, hasPhoneSeparators: false })
    return { $regexMatch: { input, regex: regex.$regex, options: regex.$options } }
  })
  return { $or: tests }
}

function fieldMatch(path: string, match: TextMatch, isPreFolded: boolean): MongoDocument {
  const stored = {
    needsFolding: !isPreFolded && !match.caseSensitive,
    hasPhoneSeparators: match.subject === 'phone',
  }
  if (match.countsLetters && stored.needsFolding) throw unsupported('MongoDB with no folded field')
  return or(
    ...storedPatterns(match, isPreFolded).map((pattern) => ({
      [path]: textRegex(match.mode, pattern, stored),
    })),
  )
}

function labelMatch(match: TextMatch, stored: StoredField): MongoDocument {
  const isUndeclared = { $not: [isAmong(match.except ?? [])] }
  return stored.label
    ? and(fieldMatch(stored.label, match, false), hasOptionsWhere(stored, isUndeclared))
    : hasOptionsWhere(stored, { $and: [isUndeclared, matches('$$this', match, true)] })
}

export function textMatch(match: TextMatch, stored: StoredField): MongoDocument {
  const { name, folded } = stored
  if (match.subject === 'label') return labelMatch(match, stored)
  if (match.subject === 'digits') {
    const value = `$${name}`
    return {
      $expr: { $cond: [{ $isNumber: value }, matches({ $toString: value }, match, false), false] },
    }
  }
  return folded && !match.caseSensitive
    ? fieldMatch(folded, match, true)
    : fieldMatch(name, match, false)
}
