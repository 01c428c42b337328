import { expect, test } from 'vitest'
import { isTable } from './use-drop-and-paste.js'

test.each([
  ['Bern\r\n', false],
  ['"Main St\nBern, ""Old town"""\r\n', false],
  ['"city"\n"Bern"', true],
  ['city\tstops', true],
  ['[{ "city": "Bern" }]', true],
])('whether the pasted %j is a table: %j', (text, wanted) => {
  expect(isTable(text)).toBe(wanted)
})
