import { allowsExpensive } from './cluster-limits.js'
import { BLANK, NOT_BLANK } from './patterns.js'
import { and, exists, not, or, type Query, regexp, terms } from './queries.js'
import { holdsStrings, type StoredField } from './stored-field.js'
import { unindexed, unindexedMatch } from './text.js'

export function hasVisibleTerm({ column, indexed, folded, cluster }: StoredField): Query {
  const canSeeBlanks = allowsExpensive(cluster) && !folded
  if (column.type === 'multiOption')
    return canSeeBlanks ? regexp(indexed, NOT_BLANK) : exists(indexed)
  return and(exists(indexed), not(canSeeBlanks ? regexp(indexed, BLANK) : terms(indexed, [''])))
}

/** To the engine a blank string exists, and one past `ignore_above` does not. */
export function isFilled(stored: StoredField): Query {
  const { column, indexed, type, parts } = stored
  if (parts) return (column.type === 'numberRange' ? or : and)(...Object.values(parts).map(exists))
  if (!holdsStrings(stored)) return exists(indexed)
  const isLong =
    type === 'text' ? unindexed(stored) : unindexedMatch({ mode: 'like', patterns: ['%'] }, stored)
  return or(hasVisibleTerm(stored), isLong)
}
