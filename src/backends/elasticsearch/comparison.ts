/** One cell against another, which only a script can test. */

import type { Fields } from '../../model/fields.js'
import type { Clock, Comparison } from '../../model/plan.js'
import { plainDigits } from '../../values/number.js'
import { unsupported } from '../prepare.js'
import { BLANKS, WHITESPACE } from '../stored-values.js'
import { intlZoneName } from '../zone-name.js'
import { needScripts } from './cluster-limits.js'
import { isFilled } from './filled.js'
import { and, type Query, scripted } from './queries.js'
import { foldParams, MEMBERS_COMPARISON, ORDER_COMPARISON, TEXT_COMPARISON } from './scripts.js'
import { hasLongCells, type StoredField } from './stored-field.js'

/** A stored day is its midnight in UTC, which is already what a clock shows. */
function clockParams({ timeZone, isDay }: Clock, { storage }: StoredField): Fields {
  if (storage === 'date' && !isDay) throw unsupported('Elasticsearch with moments stored as days')
  return { zone: storage === 'date' ? 'UTC' : intlZoneName(timeZone), isDay }
}

function scriptFor(
  comparison: Comparison,
  fields: StoredField[],
): [source: string, params: Fields] {
  switch (comparison.of) {
    case 'number':
      return [
        ORDER_COMPARISON,
        { clocks: [{}, {}], months: 0, plus: plainDigits(comparison.plus ?? 0) },
      ]
    case 'date': {
      const { clocks, months, plus } = comparison
      const read = clocks.map((clock, place) => clockParams(clock, fields[place]!))
      return [ORDER_COMPARISON, { clocks: read, months, plus: `${plus}` }]
    }
    case 'text':
      return [
        TEXT_COMPARISON,
        { spaces: WHITESPACE, ...(!comparison.caseSensitive && { fold: foldParams() }) },
      ]
    case 'option':
    case 'boolean':
    case 'list':
      return [MEMBERS_COMPARISON, { blanks: BLANKS }]
  }
}

export function comparisonQuery(
  comparison: Comparison,
  own: StoredField,
  other: StoredField,
): Query {
  needScripts(own.cluster)
  if ([own, other].some((field) => hasLongCells(field) || field.type === 'wildcard'))
    throw unsupported('Elasticsearch with ignore_above or a wildcard field')
  const [source, params] = scriptFor(comparison, [own, other])
  return scripted(and(isFilled(own), isFilled(other)), source, {
    ...params,
    own: own.indexed,
    other: other.indexed,
    relation: comparison.relation,
  })
}

/** The score of `scored`, such as a count of related rows, against a cell. */
export function scoreComparison(comparison: Comparison, scored: Query, other: StoredField): Query {
  needScripts(other.cluster)
  const [source, params] = scriptFor(comparison, [])
  const query = { bool: { filter: [isFilled(other)], should: [scored] } }
  const script = {
    source,
    params: { ...params, other: other.indexed, relation: comparison.relation },
  }
  return { script_score: { query, script, min_score: 1 } }
}
