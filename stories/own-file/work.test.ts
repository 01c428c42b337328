import { expect, test } from 'vitest'
import { carryOver, createWork, formerHeadings } from './work.js'

function workAfter(...readings) {
  const first = carryOver(createWork(), ['a', 'GrÃ¶ÃŸe'])
  first.corrections.set('GrÃ¶ÃŸe', { type: 'text' })
  first.sort = { heading: 'GrÃ¶ÃŸe', direction: 'ascending' }
  return readings.reduce(carryOver, first)
}

test('the work follows a column through each of its names', () => {
  const work = workAfter(['a', 'Gr??e'], ['a', 'Größe'])
  expect([...work.corrections]).toEqual([['Größe', { type: 'text' }]])
  expect(work.sort.heading).toBe('Größe')
  expect(formerHeadings(work, 'Größe')).toEqual(['GrÃ¶ÃŸe', 'Gr??e'])
})

test('a wrong separator gives the work to no other column, and does not lose it', () => {
  expect(formerHeadings(workAfter(['a;b']), 'a;b')).toEqual([])
  const work = workAfter(['a;b'], ['a', 'GrÃ¶ÃŸe'])
  expect(work.corrections.get('GrÃ¶ÃŸe')).toEqual({ type: 'text' })
  expect(formerHeadings(work, 'GrÃ¶ÃŸe')).toEqual([])
})
