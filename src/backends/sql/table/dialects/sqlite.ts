import { integer, raw, sql } from '../../fragment.js'
import type { TableDialect } from './table-dialect.js'

/** A binary search, for a value that is known to be in one of the bins from `first` to `last`. */
function searchSql(edges: number[], first: number, last: number): string {
  if (first === last) return `${first}`
  const middle = (first + last) >> 1
  const [below, above] = [searchSql(edges, first, middle), searchSql(edges, middle + 1, last)]
  return `CASE WHEN filterbar_given < ${edges[middle]} THEN ${below} ELSE ${above} END`
}

const SAFE = /* @__PURE__ */ integer(Number.MAX_SAFE_INTEGER)

export const sqlite: TableDialect = {
  binOf: (number, edges) =>
    sql`(SELECT ${raw(searchSql(edges, 0, edges.length))} FROM (SELECT ${number} AS filterbar_given) WHERE filterbar_given IS NOT NULL)`,
  // Its own `lower` knows only ASCII.
  lowerCase: (text, { functions }) =>
    sql`${raw(functions === false ? 'lower' : 'filterbar_fold_2')}(${text})`,

  // Any cell may be text here, and libSQL's driver would throw on the number.
  unrounded: (value) => ({
    value: sql`CASE WHEN typeof(${value}) = 'integer' AND ${value} NOT BETWEEN -${SAFE} AND ${SAFE} THEN CAST(${value} AS TEXT) ELSE ${value} END`,
  }),

  // A real is left to the driver, since SQLite would print only 15 of its digits.
  writeExact: (value) => ({
    kind: sql`typeof(${value})`,
    text: sql`CASE typeof(${value}) WHEN 'integer' THEN CAST(${value} AS TEXT) WHEN 'blob' THEN hex(${value}) ELSE ${value} END`,
  }),
  readExact([kind, text]) {
    // With the affinity of a bare CAST, text in the column would be compared as a number.
    if (kind === 'integer') return sql`(CAST(${text} AS INTEGER) + 0)`
    if (kind === 'blob' && /^[\dA-F]*$/.test(text)) return raw(`X'${text}'`)
    return sql`${kind === 'real' ? Number(text) : text}`
  },
  seeksPairs: true,
}
