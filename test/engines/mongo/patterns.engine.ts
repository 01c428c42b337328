import { columnsFromSchema } from 'filterbar/core'
import { toMongo } from 'filterbar/mongo'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { idsOf } from '../../table'
import { documentStore } from './engine'

beforeAll(documentStore.open)
afterAll(documentStore.close)

/** The greatest length that passes, where all lesser ones do. */
function longest(passes) {
  let [low, high] = [1, 20_000]
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if (passes(middle)) low = middle
    else high = middle - 1
  }
  return low
}

// The server also limits a pattern's compiled size, which its bytes only hint at.
test.each([...'1!kaσя漢ש', 'a ', '1%'])('the longest pattern of %j compiles', async (unit) => {
  for (const settings of [{}, { format: 'phone' }, { format: 'phone', caseSensitive: true }]) {
    const columns = columnsFromSchema([{ id: 'x', type: 'text', ...settings }])
    const textOf = (length) => `5${unit.repeat(length)}5`
    const queryOf = (length) =>
      toMongo([{ columnId: 'x', operator: 'is like', values: [textOf(length)] }], columns)
    const length = longest((candidate) => {
      try {
        return !JSON.stringify(queryOf(candidate)).includes('$replaceAll')
      } catch (error) {
        expect(error.message).toContain('MongoDB cannot apply')
        return false
      }
    })
    const { find } = await documentStore.load([
      { id: 0, x: textOf(length) },
      { id: 1, x: '5' },
    ])
    expect(idsOf(await find(queryOf(length))), JSON.stringify([settings, length])).toEqual([0])
  }
})
