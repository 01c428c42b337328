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
