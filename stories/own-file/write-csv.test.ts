import { expect, test } from 'vitest'
import { guardCell, writeCsv } from './write-csv.js'

const textOf = async (blob) => Buffer.from(await blob.arrayBuffer()).toString()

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
  '-',
  '+',
  ' =1',
  '-A1',
  '-$A$1',
  '-E1',
  '-5\n=1',
  '+1 555 0100',
  '-1-2',
  '＝1',
])('guards %j', (text) => {
  expect(guardCell(text)).toBe(`'${text}`)
})

test('writes a mark, CRLF, guarded headings and the cells’ own text', async () => {
  const rows = [
    { '=a': '$1,200.50', b: 'say "hi"\nthen go' },
    { '=a': -5, b: 'x;=1' },
    { '=a': null, b: ['é'] },
  ]
  expect(await textOf(await writeCsv(['=a', 'b'], rows, '\t'))).toBe(
    '\ufeff\'=a,b\r\n"$1,200.50","say ""hi""\nthen go"\r\n-5,"x;=1"\r\n,"[""é""]"\r\n',
  )
})

test('keeps semicolons, and every row of a long table', async () => {
  const rows = Array.from({ length: 4001 }, (_, index) => ({ a: index, b: 'x' }))
  const lines = (await textOf(await writeCsv(['a', 'b'], rows, ';'))).split('\r\n')
  expect(lines).toEqual(['\ufeffa;b', ...rows.map(({ a }) => `${a};x`), ''])
})
