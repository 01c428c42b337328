import { expect, test, vi } from 'vitest'
import { columns, context, where } from '../../test/table'
import { scopeOf } from '../columns/read-scope'
import { lowerReusing } from './lower-reusing'

const scope = scopeOf(columns, context)

test('parts that have moved are found again, each with a few comparisons', () => {
  const filters = Array.from({ length: 200 }, (_, index) => where('points', 'is not', index))
  const last = lowerReusing(filters, scope, 0, undefined)
  const looks = vi.fn()
  const watched = last.parts.map((part) => {
    const { plan } = part
    return Object.defineProperty(part, 'plan', { get: () => looks() ?? plan })
  })
  const { parts } = lowerReusing(filters.toReversed(), scope, 0, last)
  expect(parts.toReversed().every((part, index) => part === watched[index])).toBe(true)
  expect(looks.mock.calls.length).toBeLessThanOrEqual(3 * filters.length)
})
