// Compiled, never run. Each @ts-expect-error fails the build if its line is accepted.
import { createColumnConfigHelper } from 'filterbar/core'
import { type Expression, explain, filter, from, toFilters } from 'filterbar/rows'

interface Row {
  name: string | null
  kind: 'a' | 'b'
  price: number
  cost: bigint
  sold: boolean
  made: Date
  tags: string[]
  codes: Set<number>
  stock: Map<string, number>
  extra: Record<string, { on: boolean }>
  parts: { weight: number; maker?: { name: string } }[]
  home: { lat: number; lng: number }
  parent?: Row
}
declare const rows: Row[]

const cheap: Expression<Row> = {
  price: { $lt: 5, $gte: { $path: 'cost' } },
  kind: ['a'],
  name: undefined,
}
filter(rows, {
  $or: [cheap, { $not: { sold: true } }, (row) => row.sold, undefined],
  name: { $contains: 'a', $ne: null },
})
filter(rows, {
  made: { $recent: '7d', $age: { years: { $gte: 1 } }, $gt: new Date() },
  cost: { $gt: 5 },
})
filter(rows, {
  tags: { $all: ['a'], $size: { $gt: 1 }, $startsWith: 'a' },
  codes: { $contains: 5 },
  stock: { $hasKey: 'a' },
})
filter(rows, {
  'parts.maker.name': 'x',
  parts: { weight: { $gt: 1 } },
  'parent.parent.price': 5,
  extra: { $contains: { a: { on: true } } },
})
filter(rows, {
  home: { $near: { center: [1, 2], maxDistance: 5 } },
  price: (price, row) => price > row.tags.length,
})
filter(rows, 'anything')
filter([1, 2], { $gt: 1 })
filter(['a'], { $startsWith: 'a' })
explain(rows, cheap)
explain(rows[0]!, cheap)
toFilters({ price: { $gt: 1 } }, [createColumnConfigHelper<Row>().number().id('price').build()])

// @ts-expect-error no such path
filter(rows, { prize: 5 })
// @ts-expect-error no such path
filter(rows, { 'parts.maker.nmae': 'x' })
// @ts-expect-error no such nested key
filter(rows, { parts: { wieght: 1 } })
// @ts-expect-error a text operator on a number
filter(rows, { price: { $contains: '5' } })
// @ts-expect-error a date operator on a boolean
filter(rows, { sold: { $recent: '7d' } })
// @ts-expect-error a list operator on text
filter(rows, { name: { $size: 1 } })
// @ts-expect-error a geo operator on a number
filter(rows, { price: { $near: { center: [1, 2] } } })
// @ts-expect-error not a member of the union
filter(rows, { kind: 'c' })
// @ts-expect-error the wrong type of operand
filter(rows, { price: { $gt: '5' } })
// @ts-expect-error no such other field
filter(rows, { price: { $gt: { $path: 'nope' } } })
// @ts-expect-error minutes or months?
filter(rows, { made: { $recent: '3m' } })
// @ts-expect-error no such path
toFilters({ prize: 1 }, [createColumnConfigHelper<Row>().number().id('price').build()])

export const names: { name: string | null }[] = from(rows)
  .where(cheap)
  .orderBy('price', ['made', 'desc'])
  .pick('name')
  .all()
declare const stream: AsyncIterable<Row>
export const total: Promise<number> = from(stream)
  .where({ sold: true })
  .map((row) => row.price)
  .count()
// @ts-expect-error picked away
from(rows).pick('name').where({ price: 1 })

filter(rows, { name: { $roughlyContains: 'a', $caseSensitive: true } })
from(rows).where({ $caseSensitive: false, $or: ['a', { tags: { $contains: 'a' } }] })
// @ts-expect-error a text operator on a number
filter(rows, { price: { $roughlyContains: '5' } })
// @ts-expect-error not a boolean
filter(rows, { name: { $contains: 'a', $caseSensitive: 'yes' } })

declare function isListed(name: string | null): Promise<boolean>
export const listed: Promise<number[]> = from(rows)
  .where(async (row) => isListed(row.name))
  .map((row) => row.price)
  .all()
export const nested: AsyncIterable<Row> = from(rows).where({
  sold: true,
  $or: [cheap, { name: (name) => isListed(name) }],
})
export const sorted: Promise<Record<'listed' | 'cheap', Row[]>> = from(rows).groups({
  listed: { name: isListed },
  cheap,
})
export const stillSync: Row[] = from(rows)
  .where((row) => row.sold)
  .all()
// @ts-expect-error only from() waits
filter(rows, async (row) => row.sold)
// @ts-expect-error only from() waits
filter(rows, { name: isListed })
// @ts-expect-error not a verdict
from(rows).where(async (row) => row.price)
// @ts-expect-error no such path
from(rows).where({ nmae: isListed })

export function adults<T extends { age: number; pet?: { name: string } }>(
  people: readonly T[],
  arrivals: AsyncIterable<T>,
  isKnown: (person: T) => boolean,
) {
  const lists: T[][] = [
    filter(people, { age: { $gte: 18 }, 'pet.name': { $contains: 'a' } }),
    filter(people, { age: { $gt: { $path: 'pet.name' } } }),
    filter(people, { age: 5 } as Expression<{ age: number }>),
    filter(people, isKnown),
    filter(people, (person) => isKnown(person) && person.age > 1),
    filter(people, 'text'),
    filter(people, { $or: [{ age: 1 }, isKnown, { age: (age, row) => age > 1 && isKnown(row) }] }),
    from(people)
      .where({ age: { $gte: 18 } })
      .where((person) => isKnown(person))
      .orderBy(['age', 'desc'], 'pet.name', (person) => isKnown(person))
      .all(),
    from(people).groups({ young: { age: { $lt: 18 } } }).young,
  ]
  const promises: Promise<T[]>[] = [
    from(arrivals).where({ age: 5 }).orderBy('age').all(),
    from(people)
      .where({ age: async (age) => age > 1 })
      .all(),
    from(people)
      .where(async (person) => isKnown(person))
      .all(),
    from(people)
      .groups({ old: { age: async (age) => age > 1 } })
      .then(({ old }) => old),
  ]
  explain(people, { age: 5 })
  explain(people[0]!, { age: 5 })
  // @ts-expect-error no such path
  filter(people, { aeg: 5 })
  // @ts-expect-error a text operator on a number
  filter(people, { age: { $contains: '5' } })
  // @ts-expect-error the wrong type of operand
  from(people).where({ age: { $gt: '5' } })
  // @ts-expect-error no such path
  from(people).where({ aeg: 5 })
  // @ts-expect-error no such path
  from(people).orderBy('aeg')
  // @ts-expect-error no such path
  from(people).groups({ young: { aeg: 5 } })
  // @ts-expect-error no such path
  explain(people, { aeg: 5 })
  // @ts-expect-error only from() waits
  filter(people, async () => true)
  return [lists, promises]
}

export function matching<T>(items: T[], expression: Expression<T>): T[][] {
  // @ts-expect-error nothing is known of the row
  filter(items, { age: 5 })
  return [filter(items, expression), from(items).where(expression).all()]
}

declare const mixed: { size: number | string; at: Date | string | null; cap: number | 'none' }[]
filter(mixed, { size: { $gt: 5, $lt: '9', $contains: 'x', $in: [1, 'a'] } })
filter(mixed, { at: { $recent: '7d', $gt: new Date() }, cap: { $gte: 1, $ne: 'none' } })
from(mixed).where({ size: { $gt: { $path: 'cap' } } })
filter([1, 'a'], { $gt: 0 })
// @ts-expect-error neither a number nor text
filter(mixed, { size: { $gt: true } })
// @ts-expect-error neither a number nor text
filter(mixed, { size: true })
// @ts-expect-error a list operator
filter(mixed, { size: { $size: 1 } })
// @ts-expect-error not a member of the union
filter(mixed, { cap: 'all' })
// @ts-expect-error a number is no date
filter(mixed, { at: { $gt: 5 } })
// @ts-expect-error booleans have no order
filter(rows, { sold: { $gt: false } })
// @ts-expect-error a number has no keys to test
filter([1, 2], { toFixed: { $exists: true } })

filter<Row>(rows, cheap)
filter([1, 2], (value, row) => value === row)
from(['a']).where((text) => text.length > 1)
