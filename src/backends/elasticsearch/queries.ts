import type { Fields } from '../../model/fields.js'
import type { ElasticsearchQuery } from './options.js'

/** A clause of the query DSL. */
export type Query = Fields & {
  bool?: Partial<Record<Occurrence, Query[]>>
  terms?: Record<string, readonly unknown[]>
}

type Occurrence = 'filter' | 'should' | 'must_not'

export const everything = (): Query => ({ match_all: {} })
export const nothing = (): Query => ({ match_none: {} })

export const isEverything = (query: Query): boolean => 'match_all' in query
const isNothing = (query: Query): boolean => 'match_none' in query

/** Those of a `bool` that has no other kind. They move up, since Elasticsearch limits how deep those nest. */
function membersOf({ bool = {} }: Query, occurrence: Occurrence): Query[] | undefined {
  return Object.keys(bool).length === 1 ? bool[occurrence] : undefined
}

export function and(...queries: Query[]): Query {
  if (queries.some(isNothing)) return nothing()
  const filter = queries
    .flatMap((query) => membersOf(query, 'filter') ?? [query])
    .filter((query) => !isEverything(query))
  return filter.length > 1 ? { bool: { filter } } : (filter[0] ?? everything())
}

/** Lookups in one field as one, which is a single clause however many values it has. */
function withTermsJoined(queries: Query[]): Query[] {
  const byField = new Map<string, unknown[]>()
  for (const [field, values] of queries.flatMap((query) => Object.entries(query.terms ?? {})))
    byField.set(field, [...(byField.get(field) ?? []), ...values])
  const joined = [...byField].map(([field, values]) => terms(field, values))
  return [...joined, ...queries.filter((query) => !query.terms)]
}

/** A `bool` that has only `should` needs one of them to match. */
export function or(...queries: Query[]): Query {
  if (queries.some(isEverything)) return everything()
  const members = queries.flatMap((query) => membersOf(query, 'should') ?? [query])
  const should = withTermsJoined(members.filter((query) => !isNothing(query)))
  return should.length > 1 ? { bool: { should } } : (should[0] ?? nothing())
}

export function not(query: Query): Query {
  if (isEverything(query)) return nothing()
  if (isNothing(query)) return everything()
  const excluded = membersOf(query, 'must_not')
  return excluded ? or(...excluded) : { bool: { must_not: membersOf(query, 'should') ?? [query] } }
}

/** A query that someone else wrote, which the functions above must not take apart. */
export const foreign = (query: object): Query => ({ constant_score: { filter: query } })

/** The same rows, of which those that match `scored` have a score of 1. The query must have a `filter`. */
export function withScore(query: ElasticsearchQuery, scored?: Query): ElasticsearchQuery {
  if (!scored) return query
  return { bool: { ...query.bool, should: [{ constant_score: { filter: scored } }] } }
}

export const exists = (field: string): Query => ({ exists: { field } })

// The default of `index.max_terms_count`.
const MAX_TERMS = 65_536

export function terms(field: string, values: readonly unknown[]): Query {
  const should = Array.from({ length: Math.ceil(values.length / MAX_TERMS) }, (_, place) => ({
    terms: { [field]: values.slice(place * MAX_TERMS, (place + 1) * MAX_TERMS) },
  }))
  return should.length > 1 ? { bool: { should } } : (should[0] ?? nothing())
}

/** In Lucene's syntax, without its optional operators. It must match a whole term. */
export const regexp = (field: string, value: string, isCaseless = false): Query => ({
  regexp: { [field]: { value, flags: 'NONE', ...(isCaseless && { case_insensitive: true }) } },
})

/** The candidates for which a script gives 1. Unlike a `script` query, this kind can read `_source`. */
export const scripted = (candidates: Query, source: string, params: Fields): Query => ({
  // In a filter, the candidates can be cached.
  script_score: {
    query: { bool: { filter: [candidates] } },
    script: { source, params },
    min_score: 1,
  },
})
