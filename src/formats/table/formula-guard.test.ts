import { expect, test } from 'vitest'
import { guardCell } from './formula-guard.js'

test.each([
  '-5',
  '+3.2',
  '-1.234,5',
  '-$2',
  '-1,234.50',
  '-1 234,5 €',
  '-.5',
  '-1e-7',
  '-12%',
  ' -5',
  '-',
  '+',
  '--',
  '+49 40 333444',
  '+1 (555) 010-0100',
  'a=1',
  '5-2',
  '',
])('leaves %j as it is', (text) => {
  expect(guardCell(text)).toBe(text)
})

test.each([
  '-2+3',
  '=1',
  '@x',
  '\tx',
  '\r5',
  '\t-5',
  '-+A1',
  '+49 40+cmd|x!A1',
  '+49 40\n=1',
  ' =1',
  '-A1',
  '-$A$1',
  '-E1',
  '-5\n=1',
  '+1-555-0100',
  '-1-2',
  '＝1',
])('guards %j', (text) => {
  expect(guardCell(text)).toBe(`'${text}`)
})
