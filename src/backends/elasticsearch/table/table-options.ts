import type { CommonScope, CommonTableOptions } from '../../table/options.js'
import type { ElasticsearchOptions, ElasticsearchQuery } from '../options.js'

/** The body of a search. It has more keys than these, and all of them must be sent. */
export interface SearchBody {
  query: ElasticsearchQuery
  size: number
}

/** The settings of `elasticsearchTable`. The zone and week start are used if the request has none. */
export interface ElasticsearchTableOptions extends ElasticsearchOptions, CommonTableOptions {
  /** What each row has: ids of columns, other paths in `_source`, `_id`, and `{ name: path }` to rename one. */
  select: readonly (string | Readonly<Record<string, string>>)[]
  /** Sends a search to your index. It gives the reply, the reply as `{ body }`, or a `Response`. */
  search(body: SearchBody): PromiseLike<unknown>
  /** The most rows that may come before a page. Each 10,000 of them take one more search. Default: 100,000. */
  maxOffset?: number
}

/** What holds for one request. Its `where` and locks are added to the table's; the rest replace the table's. */
export interface ElasticsearchScope
  extends CommonScope,
    Partial<Pick<ElasticsearchTableOptions, 'where' | 'search'>> {}
