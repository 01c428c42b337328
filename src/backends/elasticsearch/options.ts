import type { BackEndOptions } from '../prepare.js'

/** A query, for the `query` of a search, a count or a delete. */
export interface ElasticsearchQuery {
  bool: object
}

/** Where and how a column is stored. */
export interface ElasticsearchField {
  /** A dotted path. Default: the column's id. One that ends in `.keyword` means its parent, of the type `text`. */
  name?: string
  /** The field's type in the mapping. Default: `keyword` for text and options, and `double` for numbers. */
  type?: 'keyword' | 'text' | 'wildcard' | 'double' | 'long' | 'integer' | 'short'
  /** The name of the keyword sub-field of a `text` field. Default: `keyword`. */
  keyword?: string
  /** The keyword's `ignore_above`. Default: 256 under a `text` field, and else none. */
  ignoreAbove?: number
  /** Says that the keyword has the normalizer of `elasticsearchMapping`, so that a search needs no script. */
  folded?: boolean
  /** What a date field holds. Default: `date`, which is a day, for a `date` column, and else `instant`. */
  storage?: 'date' | 'instant' | 'epoch-ms' | 'epoch-s'
  /** The keyword field with an option's label, if that is neither declared nor the value itself. */
  label?: string
  /** For cells kept in several fields, such as the `low` and `high` of a range. */
  parts?: Record<string, string>
  /** Of a related column, whose field is `nested`: the fields of its columns, with paths from inside it. */
  fields?: Record<string, string | ElasticsearchField | undefined>
}

/** What the cluster allows. */
export interface ClusterOptions {
  /** `false` where inline scripts are off. */
  scripts?: boolean
  /** `false` where `search.allow_expensive_queries` is. */
  expensiveQueries?: boolean
  /** The cluster's limit on the clauses of one query. Default: 1,024. */
  maxClauses?: number
}

/** The settings of `toElasticsearch`. */
export interface ElasticsearchOptions extends BackEndOptions<ElasticsearchField>, ClusterOptions {
  /** Your own query, such as `{ term: { org } }`. A row must match it too. */
  where?: object
}
