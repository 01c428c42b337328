/** Where a row stands in an order, and the condition for the rows that come after it. */
import type { Fields } from '../../../model/fields.js'
import { and, FALSE, or, raw, type Sql, sql, TRUE } from '../fragment.js'
import type { ExactValue, TableDialect } from './dialects/table-dialect.js'
import type { SortTerm } from './order.js'

/** For each term of the order, its value in one row. */
export type Position = (ExactValue | null)[]

export function isPosition(value: unknown, width: number): value is Position {
  const isExact = (part: unknown): boolean =>
    Array.isArray(part) && part.length === 2 && part.every((text) => typeof text === 'string')
  return (
    Array.isArray(value) &&
    value.length === width &&
    value.every((part) => part === null || isExact(part))
  )
}

/** What to select beside a row, for `positionOf`. */
export function positionColumns(terms: SortTerm[], dialect: TableDialect): Record<string, Sql> {
  const entries = terms.flatMap(({ value, source }, place) => {
    const { kind, text } = dialect.writeExact(value, source)
    return [
      [`filterbarkind${place}`, kind],
      [`filterbartext${place}`, text],
    ]
  })
  return Object.fromEntries(entries)
}

export function positionOf(record: Fields, terms: SortTerm[]): Position {
  return terms.map(({ mayBeNull }, place) => {
    const text = record[`filterbartext${place}`]
    if (text !== null) return [String(record[`filterbarkind${place}`]), String(text)]
    if (mayBeNull) return null
    throw new Error('filterbar: a row has NULL in its rowKey, so no cursor can point to it.')
  })
}

export function isAfter(terms: SortTerm[], position: Position, dialect: TableDialect): Sql {
  return terms.reduceRight((isAfterTie, { value, desc, mayBeNull }, place) => {
    const exact = position[place]
    const isNull = sql`${value} IS NULL`
    if (!exact) return and(isNull, isAfterTie)
    const bound = dialect.readExact(exact)
    const isTie = isAfterTie === FALSE ? FALSE : and(sql`${value} = ${bound}`, isAfterTie)
    return or(sql`${value} ${raw(desc ? '<' : '>')} ${bound}`, mayBeNull ? isNull : FALSE, isTie)
  }, FALSE)
}

/**
 * A looser test that lets an index begin or end at a position. `side` is the one that the wanted rows
 * are on, and the first term is never NULL.
 */
export function seek(
  side: 'from' | 'upTo',
  [first, second]: SortTerm[],
  [firstValue, secondValue]: Position,
  { readExact, seeksPairs }: TableDialect,
): Sql {
  if (!first || !firstValue) return TRUE
  const operator = raw(first.desc === (side === 'from') ? '<=' : '>=')
  // Among many ties, the pair saves reading them all.
  if (seeksPairs && second?.desc === first.desc && !second.mayBeNull && secondValue)
    return sql`(${first.value}, ${second.value}) ${operator} (${readExact(firstValue)}, ${readExact(secondValue)})`
  return sql`${first.value} ${operator} ${readExact(firstValue)}`
}
