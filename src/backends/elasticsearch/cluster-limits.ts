import { isFields } from '../../model/fields.js'
import { FilterError } from '../../model/issue.js'
import { Problem } from '../../model/problem.js'
import { unsupported } from '../prepare.js'
import type { ClusterOptions, ElasticsearchQuery } from './options.js'
import type { Query } from './queries.js'

const LEAST_CLAUSE_LIMIT = 1024

export const allowsExpensive = (cluster: ClusterOptions): boolean =>
  cluster.expensiveQueries !== false

/** A query with a script counts as expensive. */
export const allowsScripts = (cluster: ClusterOptions): boolean =>
  cluster.scripts !== false && allowsExpensive(cluster)

export function needExpensive(cluster: ClusterOptions): void {
  if (!allowsExpensive(cluster)) throw unsupported('Elasticsearch with expensive queries off')
}

export function needScripts(cluster: ClusterOptions): void {
  if (cluster.scripts === false) throw unsupported('Elasticsearch with scripts off')
  needExpensive(cluster)
}

/** For a test that is in no condition, and so has nothing else to name it if it is refused. */
export function testing(column: string, operator: string, write: () => Query): Query {
  try {
    return write()
  } catch (error) {
    throw error instanceof Problem ? error.with({ column, operator }) : error
  }
}

function clausesIn(query: Query): number {
  const inner = (query.script_score ?? query.function_score ?? query.nested) as
    | { query: Query }
    | undefined
  if (inner) return clausesIn(inner.query)
  const filter = (query.constant_score as { filter: Query } | undefined)?.filter
  if (filter) return clausesIn(filter)
  // On a number or a date, OpenSearch makes two of each: one for the index, and one for the doc values.
  if (query.range || query.terms) return 2
  const members = Object.values(query.bool ?? {})
    .flat()
    .filter(isFields)
  return Math.max(
    1,
    members.reduce((sum, member) => sum + clausesIn(member), 0),
  )
}

/** A whole query, as it is sent. Throws a `FilterError` if the cluster would refuse it for its size. */
export function finished(
  query: Query,
  { maxClauses: limit = LEAST_CLAUSE_LIMIT }: ClusterOptions,
): ElasticsearchQuery {
  const amount = clausesIn(query)
  if (amount <= limit) return { bool: query.bool?.filter ? query.bool : { filter: [query] } }
  const details = { amount, limit, backEnd: 'Elasticsearch' }
  throw new FilterError([new Problem('tooManyClauses', details, 'too-large').at([])])
}
