import { from } from 'filterbar/rows'
import { describe, expect, test } from 'vitest'
import { asAsync, collect, counter } from '../../test/sources'
import { columns, idsOf, rows, where } from '../../test/table'

describe.each([
  ['sync', (source) => source],
  ['async', asAsync],
])('over a %s source', (_, wrap) => {
  test('steps compose, and sorting is stable with empty values last', async () => {
    const query = () =>
      from(wrap(rows))
        .where({ status: ['todo', null] })
        .orderBy(['points', 'desc'], 'id')
        .skip(2)
        .pick('id', 'points')
    expect(idsOf(await query().all())).toEqual([13, 1, 5, 15, 4, 14])
    expect(await query().first()).toEqual({ id: 13, points: 8 })
    expect(
      await collect(
        query()
          .map((row, index) => row.id + index)
          .chunks(2),
      ),
    ).toEqual([
      [13, 2],
      [7, 18],
      [8, 19],
    ])
    expect(
      await from(wrap(rows))
        .where([where('points', 'is', 5)], columns)
        .count(),
    ).toBe(2)
  })

  test.each([
    ['first', (query) => query.where({ $gt: 2 }).first(), 3, 3],
    ['exists', (query) => query.where(4).exists(), true, 4],
    ['take', (query) => query.skip(1).take(2).all(), [2, 3], 3],
    [
      'iteration',
      (query) => collect(query.chunks(2).take(2)),
      [
        [1, 2],
        [3, 4],
      ],
      4,
    ],
  ])('%s stops early and closes an endless source', async (_, run, result, read) => {
    const { log, numbers } = counter()
    expect(await run(from(wrap(numbers())))).toEqual(result)
    expect(log).toEqual({ read, closed: 1 })
  })

  test('nothing is read until it is needed, and an error closes the source', async () => {
    const { log, numbers } = counter()
    const query = from(wrap(numbers())).map(() => JSON.parse(''))
    expect(await query.take(0).all()).toEqual([])
    expect(log.read).toBe(0)
    await expect(async () => query.all()).rejects.toThrow(SyntaxError)
    expect(log.closed).toBe(1)
  })

  test('groups sorts into named filters in one pass', async () => {
    const { log, numbers } = counter(5)
    expect(
      await from(wrap(numbers())).groups({ low: { $lte: 2 }, even: (n) => n % 2 === 0 }),
    ).toEqual({ low: [1, 2], even: [2, 4] })
    expect(log.read).toBe(5)
  })
})

test('a query is immutable, and can be run again', () => {
  const base = from([3, 1, 2])
  expect([base.take(1).all(), [...base.orderBy((n) => n)], base.all()]).toEqual([
    [3],
    [1, 2, 3],
    [3, 1, 2],
  ])
  expect(() => base.take(-1)).toThrow('take() takes a whole number of 0 or more')
  expect(() => base.where({ $nope: 1 })).toThrow('$nope')
})
