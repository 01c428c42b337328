import { expect, test } from 'vitest'
import { writeCsv } from './write-csv.js'

const textOf = async ({ blob }) => Buffer.from(await blob.arrayBuffer()).toString()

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

test('counts the cells that it changed', async () => {
  const rows = ['=1', '+49 40 333444', '-', '@x'].map((cell) => ({ a: cell }))
  expect((await writeCsv(['a'], rows, ',')).guarded).toBe(2)
})
