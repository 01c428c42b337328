import { explain, filter, from } from 'filterbar/rows'
import { describe, expect, test } from 'vitest'
import { asAsync, collect, counter } from '../../test/sources'

const asyncFunction = (test) => async (value) => test(value)
const plainFunction = (test) => (value) => Promise.resolve(value).then(test)

describe.each([
  ['an async function over a sync source', asyncFunction, (source) => source],
  ['an async function over an async source', asyncFunction, asAsync],
  ['a function that gives a promise, over a sync source', plainFunction, (source) => source],
  ['a function that gives a promise, over an async source', plainFunction, asAsync],
])('%s', (_, later, wrap) => {
  const isEven = later((n) => n % 2 === 0)

  test('every step and result waits for the verdict', async () => {
    const even = () => from(wrap([6, 1, 2, 3, 8, 4])).where(isEven)
    expect(await even().all()).toEqual([6, 2, 8, 4])
    expect(await even().count()).toBe(4)
    expect(await even().where({ $lt: 2 }).exists()).toBe(false)
    const sorted = even().orderBy((n) => n)
    expect(await collect(sorted.skip(1).chunks(2))).toEqual([[4, 6], [8]])
    expect(await from(even()).all()).toEqual([6, 2, 8, 4])
    const pairs = from(wrap([1, 2, 3, 4, 5])).chunks(2)
    expect(await pairs.where(later(([first]) => first !== 3)).all()).toEqual([[1, 2], [5]])
  })

  test('rows are tested one at a time, in order', async () => {
    const events = []
    const slow = later(async (n) => {
      events.push(`ask ${n}`)
      await new Promise((resolve) => setTimeout(resolve))
      events.push(`answer ${n}`)
      return true
    })
    const query = from(wrap([1, 2]))
    expect(await query.where(slow).all()).toEqual([1, 2])
    expect(events).toEqual(['ask 1', 'answer 1', 'ask 2', 'answer 2'])
  })

  test.each([
    ['first', (query) => query.first(), 2, 2],
    ['take', (query) => query.take(2).all(), [2, 4], 4],
    ['iteration', (query) => collect(query.take(3)), [2, 4, 6], 6],
  ])('%s stops early and closes an endless source', async (_, run, result, read) => {
    const { log, numbers } = counter()
    expect(await run(from(wrap(numbers())).where(isEven))).toEqual(result)
    expect(log).toEqual({ read, closed: 1 })
  })

  test('a take before it counts rows, not matches', async () => {
    const { log, numbers } = counter()
    expect(await from(wrap(numbers())).take(5).where(isEven).all()).toEqual([2, 4])
    expect(log).toEqual({ read: 5, closed: 1 })
  })

  test('after a sort, it is asked about no more rows than are read', async () => {
    const asked = []
    const query = from(wrap([4, 3, 2, 1]))
      .orderBy((n) => n)
      .where(later((n) => asked.push(n) > 1))
    for await (const n of query) if (n === 2) break
    expect(asked).toEqual([1, 2])
  })

  test('a rejection is the result, and closes the source', async () => {
    const { log, numbers } = counter()
    const query = from(wrap(numbers())).where(later((n) => n > 1 && JSON.parse('')))
    await expect(query.all()).rejects.toThrow(SyntaxError)
    expect(log).toEqual({ read: 2, closed: 1 })
  })

  test('within an expression, it is asked once for each value that still matters', async () => {
    const rows = [
      { id: 1, open: true, parts: [{ n: 1 }, { n: 2 }, { n: 4 }] },
      { id: 2, open: false, parts: [{ n: 6 }] },
      { id: 3, open: true, parts: [{ n: 3 }, { n: 5 }] },
      { id: 4, open: true, parts: [{ n: 7 }] },
    ]
    const asked = []
    const logged = (n) => {
      asked.push(n)
      return n % 2 === 0
    }
    const query = from(wrap(rows)).where({
      open: true,
      $or: [{ 'parts.n': later(logged) }, { id: { $not: (id) => logged(id * 11) } }],
    })
    expect(await query.map(({ id }) => id).all()).toEqual([1, 3])
    expect(asked).toEqual([1, 2, 3, 5, 33, 7, 44])
  })

  test('groups waits too', async () => {
    const groups = { even: isEven, low: { $lte: 2 }, odd: { $not: isEven } }
    expect(await from(wrap([1, 2, 3, 4])).groups(groups)).toEqual({
      even: [2, 4],
      low: [1, 2],
      odd: [1, 3],
    })
  })
})

test('an async function makes the result a promise even where no row reaches it', async () => {
  const never = async () => false
  await expect(from([]).where(never).all()).resolves.toEqual([])
  await expect(from([]).groups({ none: never })).resolves.toEqual({ none: [] })
})

test('a query with a sync function stays sync, also as a source', () => {
  const query = from([1, 2]).where((n) => n > 1)
  expect([query.all(), [...query], from(query).all()]).toEqual([[2], [2], [2]])
})

test.each([asyncFunction, plainFunction])('what cannot wait throws, naming the fix', (later) => {
  const no = later(() => false)
  expect(() => filter([1], no)).toThrow('await from(rows).where(…).all()')
  expect(() => explain([{ n: 1 }], { n: no })).toThrow('await from(rows).where(…).all()')
  expect(() => [...from([1]).where(no)]).toThrow('for await')
})
