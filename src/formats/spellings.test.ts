import { columnsFromSchema, filterRows, parseFilters, toQuery } from 'filterbar/core'
import { expect, test } from 'vitest'
import { columns } from '../../test/table'

function readValue(field, text, locale) {
  const { filters, issues } = parseFilters([{ field, values: [text] }], columns, { locale })
  return issues[0] ? `!${issues[0].reason}` : filters[0].values[0]
}

test.each([
  ['1,234.5', 'en', 1234.5],
  ['12,34,567', 'en-IN', 1234567],
  ['1,5', 'en', '!notNumber'],
  ['1.234', 'de', 1234],
  ['1.234', undefined, 1.234],
  ['11,01', 'de', 11.01],
  ['11.01', 'de', 11.01],
  ['0.125', 'de', 0.125],
  ['1.2.3', 'de', '!notNumber'],
  ['1\u202f234,5', 'fr', 1234.5],
  ['1\u00a0234', undefined, 1234],
  ['1 2', undefined, '!notNumber'],
  ['1’234.5', 'de-CH', 1234.5],
  ['١٬٢٣٤٫٥', 'ar-EG', 1234.5],
  ['\u200e−۱۲', 'fa', -12],
  ['１２．５', 'ja', 12.5],
  ['१२३', undefined, 123],
  ['1,234', undefined, '!numberNeedsLocale'],
  ['0x10', undefined, '!notNumber'],
  ['1e999', undefined, '!notNumber'],
  ['9,007,199,254,740,993', 'en', '9007199254740993'],
])('the number %s in %s', (text, locale, expected) => {
  expect(readValue('points', text, locale)).toBe(expected)
})

test.each([
  ['4. März 2026', 'de', '2026-03-04'],
  ['1er févr. 2026', 'fr', '2026-02-01'],
  ['4 de marzo de 2026', 'es', '2026-03-04'],
  ['4 марта 2026 г.', 'ru', '2026-03-04'],
  ['2026年3月4日', 'zh-CN', '2026-03-04'],
  ['٤ مارس ٢٠٢٦', 'ar', '2026-03-04'],
  ['March 4th, 2026', 'de', '2026-03-04'],
  ['Wednesday, March 4, 2026', undefined, '2026-03-04'],
  ['Monday, March 4, 2026', undefined, '!notDate'],
  ['4-Mar-2026', undefined, '2026-03-04'],
  ['Sept 2026', undefined, '2026-09'],
  ['3/2026', undefined, '2026-03'],
  ['q1 2026', undefined, '2026-Q1'],
  ['25/12/2026', undefined, '2026-12-25'],
  ['25/12/2026', 'en-US', '!noSuchDay'],
  ['03/04/2026', undefined, '!dateNeedsLocale'],
  ['03/04/26', 'en-US', '!dateNeedsYear'],
  ['2026-03-', undefined, '!notDate'],
  ['2026-00', undefined, '!noSuchDay'],
  ['jui 2026', 'fr', '!notDate'],
  ['2026-03-04 9:30 PM', undefined, '2026-03-04T21:30'],
  ['2026-03-04t09:30:00+0530', undefined, '2026-03-04T09:30:00+05:30'],
  ['2026-03-04T25:00', undefined, '!notDate'],
  [' Today − 7 days ', undefined, 'today-7d'],
  ['today-3m', undefined, '!ambiguousUnit'],
])('the date %s in %s', (text, locale, expected) => {
  expect(readValue('created', text, locale)).toBe(expected)
})

test.each([
  ['\ufeffstatus:todo\r\npoints:>5\rlabels:bug\n', 'status:todo points:>5 labels:bug'],
  ['status:\u00a0todo,\u00a0done\u00a0points: > 5', 'status:todo,done points:>5'],
  ['title:„a b“ notes:«c d»', 'title:"a b" notes:"c d"'],
  ['title:27" screen', 'title:"27\\"" screen'],
  ['due:"Mar 4, 2026".."Mar 9, 2026"', 'due:2026-03-04..2026-03-09'],
  ['title:a..b or - c', 'title:a..b "or" "-" c'],
  ['-~status:todo', '~-status:todo'],
])('the query %j', (text, expected) => {
  const { filters, issues } = parseFilters(text, columns)
  expect([toQuery(filters, columns), issues]).toEqual([expected, []])
})

test('query text is the same in every locale, which only helps where it fails', () => {
  const { filters } = parseFilters('points:1.234 points:"1,5" due:4.3.2026', columns, {
    locale: 'de',
  })
  expect(filters.map((condition) => condition.values[0])).toEqual([1.234, 1.5, '2026-03-04'])
})

test('JSON text keeps every digit of a long integer', () => {
  const { filters } = parseFilters('[{"field":"points","values":[9007199254740993]}]', columns)
  expect(filters[0].values).toEqual(['9007199254740993'])
})

test.each([
  ['points:1 stauts:todo', 'Unknown column "stauts". Did you mean "status"?', 'stauts'],
  [
    'title:start_with(a)',
    'Title has no operator "start_with". Did you mean "starts_with"?',
    'start_with',
  ],
  ['a points:>five', 'Points: "five" is not a number.', 'points:>five'],
  [
    'points:1,000',
    'Points: the comma in "1,000" could mark thousands or decimals. Write the number like 1234.5.',
    'points:1,000',
  ],
  ['points:1 status:', 'Status has no value.', 'status:'],
  ['a title:"dark', 'The quote at character 9 is never closed.', '"dark'],
  ['a OR', 'OR at character 3 needs a condition on each side.', 'OR'],
  ['a) b', '")" at character 2 is out of place.', ')'],
])('the message for %s names the cause and the place', (text, message, place) => {
  const [issue] = parseFilters(text, columns).issues
  expect([issue.message, text.slice(...issue.span)]).toEqual([message, place])
})

test('an issue in JSON has the path of its node', () => {
  const { issues } = parseFilters(
    [{ field: 'title' }, { or: [{ field: 'title' }, { not: { field: 'x' } }] }],
    columns,
  )
  expect(issues).toMatchObject([
    { path: [1, 1, 0], reason: 'unknownColumn', params: { column: 'x' } },
  ])
})

test('a label that two options share is not guessed at', () => {
  const options = [
    { value: '1', label: 'Sam' },
    { value: '2', label: 'Sam' },
  ]
  const people = columnsFromSchema([{ id: 'owner', type: 'option', options }])
  expect(parseFilters('owner:sam', people).issues).toMatchObject([{ reason: 'ambiguousOption' }])
})

test('only parseFilters takes a column by its name or in another case', () => {
  const filters = [{ columnId: 'STATUS', operator: 'is', values: ['todo'] }]
  expect(parseFilters(filters, columns).filters[0].columnId).toBe('status')
  expect(() => filterRows([], filters, columns)).toThrow('Did you mean "status"?')
})
