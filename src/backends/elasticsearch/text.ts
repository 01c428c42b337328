/**
 * The index answers for the cells that are already in their folded form, which under our mapping is
 * all of them. A script folds the others, and reads from `_source` those that were too long to index.
 */
import type { TextMatch } from '../../model/plan.js'
import { PHONE_SEPARATORS } from '../../values/fold.js'
import { runsOf } from '../../values/like.js'
import { likePattern } from '../like-pattern.js'
import { unsupported } from '../prepare.js'
import { BLANKS, storedPatterns, WHITESPACE } from '../stored-values.js'
import { allowsScripts, needExpensive, needScripts } from './cluster-limits.js'
import { type Runs, sourceOf, UNTIDY } from './patterns.js'
import { and, exists, not, nothing, or, type Query, regexp, scripted, terms } from './queries.js'
import { foldParams, TEXT_TEST } from './scripts.js'
import { hasLongCells, holdsStrings, type IndexField } from './stored-field.js'

const runsIn = (match: TextMatch): Runs[] =>
  storedPatterns(match, false).map((pattern) => runsOf(likePattern(match.mode, pattern)))

/** Neighbouring characters as one text, which a script compares in one step. */
function piecesOf(run: Runs[number]): Runs[number] {
  const pieces: Runs[number] = []
  for (const char of run) {
    const isJoined = char !== null && typeof pieces.at(-1) === 'string'
    pieces.push(isJoined ? pieces.pop()! + char : char)
  }
  return pieces
}

function byScript(candidates: Query, match: TextMatch, field: IndexField, inSource = false): Query {
  needScripts(field.cluster)
  // OpenSearch keeps no doc values for a wildcard field, unless it is told to.
  const isInSource = inSource || field.type === 'wildcard'
  if (isInSource && field.isNested)
    throw unsupported('Elasticsearch with ignore_above or a wildcard field in nested rows')
  return scripted(candidates, TEXT_TEST, {
    ...(isInSource ? { path: field.name } : { field: field.indexed }),
    // A deleted row lacks every field and has no source, and the engine may still try it.
    hasCell: !inSource || field.type === 'text',
    ...(!match.caseSensitive && { fold: foldParams() }),
    patterns: runsIn(match).map((runs) => runs.map(piecesOf)),
    except: match.except ?? [],
    skipped: match.subject === 'phone' ? PHONE_SEPARATORS : '',
    blanks: BLANKS,
    spaces: WHITESPACE,
  })
}

/** Right for each cell that is tidy. Nothing if the index cannot say it. */
function byIndex(match: TextMatch, field: IndexField): Query | undefined {
  const { indexed, type, folded, cluster } = field
  if (!holdsStrings(field)) return undefined
  const isCaseless = !match.caseSensitive && !folded
  const isPhone = match.subject === 'phone'
  if (match.mode === 'equals' && !isPhone && type !== 'wildcard') {
    const values = storedPatterns(match, false)
    const caseless = (value: string): Query => ({
      term: { [indexed]: { value, case_insensitive: true } },
    })
    return isCaseless ? or(...values.map(caseless)) : terms(indexed, values)
  }
  if (type !== 'wildcard') needExpensive(cluster)
  const sources = runsIn(match).map((runs) => sourceOf(runs, isPhone))
  if (sources.includes(undefined)) return undefined
  return or(...sources.map((source) => regexp(indexed, source!, isCaseless)))
}

function indexedMatch(match: TextMatch, field: IndexField): Query {
  const { indexed, folded, cluster } = field
  const found = byIndex(match, field)
  if (!found) return byScript(exists(indexed), match, field)
  const untidy = folded || !allowsScripts(cluster) ? nothing() : regexp(indexed, UNTIDY)
  // Only a script can tell which member of a list it was that matched.
  if (match.except?.length) return byScript(or(found, untidy), match, field)
  if ('match_none' in untidy) return found
  return or(and(found, not(untidy)), byScript(untidy, match, field))
}

/** The rows whose cell may have been too long for the keyword. */
export function unindexed({ name, indexed, type }: IndexField): Query {
  return type === 'text' ? and(exists(name), not(exists(indexed))) : not(exists(indexed))
}

/** Whether a cell that was too long for the keyword matches. */
export function unindexedMatch(match: TextMatch, field: IndexField): Query {
  return hasLongCells(field) ? byScript(unindexed(field), match, field, true) : nothing()
}

export function textMatch(match: TextMatch, field: IndexField): Query {
  if (runsIn(match).length === 0) return nothing()
  return or(indexedMatch(match, field), unindexedMatch(match, field))
}
