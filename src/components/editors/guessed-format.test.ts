import { columnsFromData } from 'filterbar/core'
import { expect, test } from 'vitest'
import { readQuantity } from '../../values/typed/quantity.js'
import { numberName } from '../../wording/number-wording.js'

test.each([
  ['90%', '50', 0.5, '50%'],
  ['26%', '12.55%', 0.1255, '12.55%'],
  ['$5', '$1,200.5', 1200.5, '$1,200.50'],
  ['5 zł', '7 zł', 7, 'zł\u00a07.00'],
  ['CHF 5', 'CHF 7', 7, 'CHF\u00a07.00'],
])('beside the cell %s, %s is %d and is shown as %s', (cell, typed, value, shown) => {
  const [column] = columnsFromData([{ cell }])
  const wording = { number: (number, format) => number.toLocaleString('en', format) }
  expect(readQuantity(typed, 'en', column.format)).toBe(value)
  expect(numberName(value, column, wording)).toBe(shown)
})
