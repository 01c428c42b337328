import { type Fields, isFields } from '../../../model/fields.js'
import type { ElasticsearchTableOptions, SearchBody } from './table-options.js'

export interface Hit {
  _id: string
  _index: string
  _source?: Fields
  sort: unknown[]
}

export interface Reply {
  hits: { hits: Hit[]; total?: { value: number; relation: string } }
  aggregations?: Fields
}

interface Fault {
  type?: string
  reason?: string
  caused_by?: Fault
  failed_shards?: { reason: Fault }[]
}

/** What a reply says about how much of the index it covers. */
interface Coverage {
  timed_out: boolean
  _shards: { total: number; successful: number; failed: number; failures?: { reason: Fault }[] }
  _clusters?: { total: number; successful: number; partial?: number }
}

/** It gives only a reply that covers every shard. */
export type Search = (body: SearchBody & Fields) => Promise<Reply>

function causeOf(fault: Fault | string): string {
  if (typeof fault === 'string') return fault
  const deeper = fault.failed_shards?.[0]?.reason ?? fault.caused_by
  return deeper ? causeOf(deeper) : `${fault.reason ?? fault.type}`
}

/** The engines answer with status 200 from whichever shards they could reach. */
function gapIn(reply: Coverage): string | undefined {
  const { total, successful, failed, failures: [failure] = [] } = reply._shards
  if (reply.timed_out) return 'it timed out'
  if (failed > 0 || successful < total)
    return `${successful} of ${total} shards answered${failure ? ` (${causeOf(failure.reason)})` : ''}`
  const clusters = reply._clusters
  if (clusters && (clusters.successful < clusters.total || clusters.partial))
    return `${clusters.successful} of ${clusters.total} clusters answered in full`
  return undefined
}

async function bodyOf(result: unknown): Promise<unknown> {
  if (!isFields(result)) return result
  if (typeof result.json !== 'function') return result.body ?? result
  const response = result as unknown as Response
  const body: unknown = await response.json().catch(() => undefined)
  return isFields(body) && (response.ok || body.error)
    ? body
    : { error: `status ${response.status}, with no reply in JSON` }
}

export function checkedSearch(search: ElasticsearchTableOptions['search']): Search {
  return async (request) => {
    const reply = await bodyOf(await search(request))
    if (isFields(reply) && reply.error)
      throw new Error(`filterbar: the search failed: ${causeOf(reply.error as Fault)}`)
    if (!isFields(reply) || !isFields(reply._shards) || !isFields(reply.hits))
      throw new TypeError('filterbar: search must give the whole reply, { body } or a Response.')
    const gap = gapIn(reply as unknown as Coverage)
    if (gap) throw new Error(`filterbar: the search covers only a part of the rows: ${gap}.`)
    // Elasticsearch leaves them out if a pattern matches no index.
    if (request.aggs && !reply.aggregations)
      throw new Error('filterbar: the reply has no aggregations. Does the index exist?')
    return reply as unknown as Reply
  }
}
