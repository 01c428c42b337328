import { columnsFromSchema, filterRows } from 'filterbar'
import { expect, test } from 'vitest'
import { readFile } from './read/read-file.js'
import { settleColumn } from './settle-column.js'
import { writeCode } from './write-code.js'

test('the code selects the same rows as the page, whatever the headings', async () => {
  const text = '__proto__;a.b;*;"say ""hi""";constructor\n1,5;1,5;1,5;1,5;1,5\n2,5;2,5;2,5;2,5;2,5'
  const { rows, headings } = await readFile(new File([text], 'a.csv'))
  const columns = await Promise.all(headings.map((heading) => settleColumn(rows, heading)))
  const configs = columns.map(({ config }) => config)
  const [importLine, , ...lines] = writeCode(configs).split('\n')
  expect(importLine).toBe('import { columnsFromSchema } from "filterbar"')
  expect(lines).toHaveLength(headings.length + 2)

  const body = lines.join('\n').replace('export const columnsConfig =', 'return')
  const copied = new Function('columnsFromSchema', body)(columnsFromSchema)
  for (const columnId of headings) {
    const filters = [{ columnId, type: 'number', operator: 'is greater than', values: [2] }]
    expect(filterRows(rows, filters, configs)).toEqual([rows[1]])
    expect(filterRows(rows, filters, copied)).toEqual([rows[1]])
  }
})

test('the code holds a corrected type and an answer', async () => {
  const answer = { question: 'undecidedDayOrder', locale: 'en-GB' }
  const { config, issues } = await settleColumn([{ Due: '03/04/2026' }], 'Due', {
    type: 'dateTime',
    answer,
  })
  expect(issues).toEqual([])
  expect(writeCode([config])).toContain(
    '  { id: "Due", type: "dateTime", cells: { locale: "en-GB" } },\n',
  )
})
