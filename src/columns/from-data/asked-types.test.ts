import { columnsFromData, filterRows, parseFilters } from 'filterbar/core'
import { toMongo } from 'filterbar/mongo'
import { expect, test } from 'vitest'

function tableOf(type, cells) {
  const rows = cells.map((cell) => ({ cell }))
  const issues = []
  const onIssue = (issue) => issues.push(issue)
  const columns = columnsFromData(rows, { overrides: { cell: { type } }, onIssue })
  const found = (query, timeZone = 'UTC') =>
    filterRows(rows, parseFilters(query, columns).filters, columns, { timeZone }).map(
      ({ cell }) => cell,
    )
  return { columns, issues, found }
}

test.each([
  [['1-5', '6-10', '3-'], '4', ['1-5', '3-']],
  [['1 – 5', '6–10'], '7', ['6–10']],
  [['-5 - -1', '0 - 3'], '-2', ['-5 - -1']],
  [['-5..-1', '0.5..3'], '0.5', ['0.5..3']],
  [['1,5 bis 2,5', '2,75 bis 4'], '2.6', []],
  [['1,5 bis 2,5', '2,75 bis 4'], '2.4', ['1,5 bis 2,5']],
])('%j as ranges: those that contain %s', (cells, value, wanted) => {
  const { issues, found } = tableOf('numberRange', cells)
  expect([issues, found(`cell:contains(${value},${value})`)]).toEqual([[], wanted])
})

test('a range whose ends could be read in two ways is asked about', () => {
  expect(tableOf('numberRange', ['1,000-2,000']).issues).toMatchObject([
    { reason: 'undecidedDecimalSign' },
  ])
})

test.each(['UTC', 'America/Los_Angeles', 'Asia/Tokyo'])(
  'a spreadsheet’s day numbers are the same days and times in %s',
  (zone) => {
    expect(tableOf('date', [45000, '45001']).found('cell:2023-03-15', zone)).toEqual([45000])
    const times = tableOf('dateTime', ['45000.25', '45000.7500000001', '45000.74999999999'])
    expect(times.found('cell:>=2023-03-15T18:00', zone)).toHaveLength(2)
  },
)

test('day numbers are never guessed, and those before March 1900 are unreadable', () => {
  expect(columnsFromData([{ date: 45000 }])[0].type).toBe('number')
  const cells = [...Array.from({ length: 30 }, (_, day) => 45000 + day), 59]
  const { issues, found } = tableOf('date', cells)
  expect([issues.length, found('cell:empty()')]).toEqual([1, [59]])
})

test('an epoch that the app gives is not taken for day numbers, and the two do not go together', () => {
  const withCells = (cells) => columnsFromData([{ at: 45000 }], { overrides: { at: { cells } } })
  expect(withCells({ epoch: 's' })[0].cells).toEqual({ epoch: 's' })
  expect(() => withCells({ epoch: 's', dayNumbers: true })).toThrow('Keep one')
})

test('a back end refuses day numbers', () => {
  const { columns } = tableOf('date', [45000])
  const { filters } = parseFilters('cell:2023-03-15', columns)
  expect(() => toMongo(filters, columns, { timeZone: 'UTC' })).toThrow('cells.dayNumbers')
})
