import { columnsFromData } from 'filterbar/core'
import { expect, test } from 'vitest'
import { findOperator } from '../../columns/operators'
import { resolveContext } from '../../values/context'
import { readValue } from './read-value'

const [price] = columnsFromData([
  { price: '1.234,50 €' },
  { price: '700,00 €-' },
  { price: '5,00 €' },
])
const read = (text) =>
  readValue(text, price, findOperator(price, 'is'), { context: resolveContext({}) })

test.each([
  ['1.234,50 €', 1234.5],
  ['1.234,50', 1234.5],
  ['700,00 €-', -700],
])('a column with a format takes %s as its cells spell it', (text, number) => {
  expect(price.format).toMatchObject({ currency: 'EUR' })
  expect(read(text)).toEqual([number])
})

test.each(['1.234,50 $', '5%'])('it does not take %s, which is in another unit', (text) => {
  expect(read(text)).toMatchObject({ code: 'invalid-value' })
})
