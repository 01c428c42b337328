import { ObjectId } from 'bson'
import dayjs from 'dayjs'
import {
  columnsFromData,
  columnsFromSchema,
  createFilterIndex,
  filterRows,
  parseFilters,
  toSchema,
} from 'filterbar/core'
import { describe, expect, test } from 'vitest'

function infer(rows, options) {
  const issues = []
  const columns = columnsFromData(rows, { ...options, onIssue: (issue) => issues.push(issue) })
  return { columns, issues, schema: toSchema(columns) }
}

function inferOne(cells, { name = 'x', ...options } = {}) {
  const { schema, issues } = infer(
    cells.map((cell) => ({ [name]: cell })),
    options,
  )
  const { id: _id, displayName: _name, ...settings } = schema[0]
  return { settings, issues }
}

const OPTION = { type: 'option', cells: { trim: true }, searchable: true }
const PERCENT = { style: 'percent' }
const money = (currency, currencyDisplay = 'narrowSymbol') => ({
  style: 'currency',
  currency,
  currencyDisplay,
})
const many = (count, cellAt) => Array.from({ length: count }, (_, i) => cellAt(i))

test.each([
  [[1, 2.5, null, '3'], { type: 'number' }],
  [['1.5', '2.250', '-3e2'], { type: 'number' }],
  [['1.234', '1.234,5', '7'], { type: 'number', cells: { locale: 'de' } }],
  [['1,234', '1,234,567'], { type: 'number', cells: { locale: 'en-US' } }],
  [
    ['$1,200', '$900', '($5)'],
    { type: 'number', cells: { locale: 'en-US' }, format: money('USD') },
  ],
  [['12%', '80 %'], { type: 'number', cells: { locale: 'en-US' }, format: PERCENT }],
  [['1', 'N/A', ' - ', 'NA', ''], { type: 'number', cells: { empty: ['N/A', '-', 'NA'] } }],
  [['0', '1', '1'], { type: 'number' }],
  [['1995', '2026'], { type: 'number' }],
  [['00501', '90210', '90210', '90210'], { type: 'text' }],
  [['R12', 'R13', 'R14'], { type: 'text' }],
  [['1.2.10', '2.4.11'], { type: 'text' }],
  [['1234-5', '4321-6'], { type: 'text' }],
  [['(555) 010-0199', '+44 20 7946 0000'], { type: 'text', format: 'phone' }],
  [['a@example.com', 'b@example.com'], { type: 'text', format: 'email' }],
  [['2026-03-10', 'Mar 11, 2026'], { type: 'date' }],
  [['2026-03-10 00:00:00'], { type: 'date' }],
  [['2026-03-10T00:00:00Z', '2026-03-11T00:00:00.001Z'], { type: 'dateTime' }],
  [
    ['2026-03-10T00:00:00.000Z', new Date('2026-03-11')],
    { type: 'date', cells: { timeZone: 'UTC' } },
  ],
  [[dayjs('2026-03-10T09:30:00Z')], { type: 'dateTime' }],
  [['03/04/2026', '25/12/2026'], { type: 'date', cells: { locale: 'en-GB' } }],
  [['25/12/2026'], { type: 'date', cells: { locale: 'en-GB' } }],
  [['3/4/26 1:20 PM', '12/25/26 9:00 AM'], { type: 'dateTime', cells: { locale: 'en-US' } }],
  [['15/Feb/26 4:37 PM'], { type: 'dateTime', cells: { locale: 'en-US' } }],
  [['1 mars 2026', '3 août 2026'], { type: 'date', cells: { locale: 'fr' } }],
  [['09:30', '9:45 PM'], { type: 'time' }],
  [['Y', 'n', 'N/A'], { type: 'boolean', cells: { empty: ['N/A'] } }],
  [[true, false], { type: 'boolean' }],
  [['F', 'F', 'F'], OPTION],
  [
    ['3/25/2026 12:00:00 AM', '3/25/2026 09:30:00 AM'],
    { type: 'dateTime', cells: { locale: 'en-US' } },
  ],
  [['2026-03-10', '0000-00-00'], { type: 'date', cells: { empty: ['0000-00-00'] } }],
  [
    ['$ 1,200.00', '$ -', '$ (5.00)'],
    { type: 'number', cells: { locale: 'en-US' }, format: money('USD') },
  ],
  [[{ $numberInt: '1' }, { $date: null }], { type: 'number' }],
  [[...many(20, () => 'China'), 'Hong Kong, China'], OPTION],
  [['https://example.com/a@1/b.json'], { type: 'text', format: 'url' }],
  [['Yes', 'No', 'Maybe', 'No'], OPTION],
  [['Paris', 'Paris ', 'Rome'], OPTION],
  [['NA', 'EU', 'None', 'EU', 'N/A', 'NA'], { ...OPTION, cells: { trim: true, empty: ['N/A'] } }],
  [[{ value: 'a', label: 'A' }], OPTION],
  [['Paris, France', 'Rome, Italy', 'Paris, France', 'Monaco'], OPTION],
  [
    ['bug, ui', 'ui', 'build'],
    { type: 'multiOption', cells: { separator: ',' }, searchable: true },
  ],
  [[['a', 'b'], [], new Set(['c'])], { ...OPTION, type: 'multiOption' }],
  [['One thing', 'Another, longer, thing', 7], { type: 'text' }],
  [[new ObjectId(), new ObjectId()], { type: 'text' }],
  [[null, ''], { type: 'text' }],
])('%j', (cells, settings) => expect(inferOne(cells)).toEqual({ settings, issues: [] }))

test.each([
  ['created_at', [1773135000, '1773235000'], { type: 'dateTime', cells: { epoch: 's' } }],
  ['lastSeenAt', [1773135000000], { type: 'dateTime', cells: { epoch: 'ms' } }],
  ['Date', [1773100800], { type: 'date', cells: { epoch: 's', timeZone: 'UTC' } }],
  ['Order date', ['20260310'], { type: 'date' }],
  ['population', [1773135000], { type: 'number' }],
  ['response_time', [120, 3500], { type: 'number' }],
  ['Mobile revenue', ['1234567.89'], { type: 'number' }],
  ['Amount due', [150000000], { type: 'number' }],
  ['created_by', [123456789], { type: 'number' }],
  ['timestamp', ['202603101230'], { type: 'number' }],
  ['updated_at', [1773135000, 0], { type: 'dateTime', cells: { epoch: 's' } }],
  ['Sort code', ['20-11-45', '30-09-12'], { type: 'text' }],
  ['Created (UTC)', ['2026-03-10 02:30'], { type: 'dateTime', cells: { timeZone: 'UTC' } }],
  ['is_active', [0, 1], { type: 'boolean' }],
  ['Zip', [90210, 10001], { type: 'text' }],
  ['Phone', ['5550100199'], { type: 'text', format: 'phone' }],
])('under the heading %s, %j', (name, cells, settings) =>
  expect(inferOne(cells, { name })).toEqual({ settings, issues: [] }),
)

test.each([
  [['0', '0.00', '0', '5%', 'N/A'], PERCENT],
  [['12,5 %', '-3 %'], PERCENT],
  [['1.234,50 €', '80,00\u00a0€', '7'], money('EUR')],
  [['R$ 5,50'], money('BRL')],
  [["CHF 1'200.50", '5.00 CHF'], money('CHF', 'code')],
  [['$5', '€5'], undefined],
  [['$5', '5%'], undefined],
  [['5 kr', '6 kr'], undefined],
  [['50', '60', '5%'], undefined],
])('the numbers %j have the format %j', (cells, format) => {
  const { settings } = inferOne(cells)
  expect([settings.type, settings.format]).toEqual(['number', format])
})

test('a format that the app gives replaces the one found', () => {
  const format = { style: 'currency', currency: 'CAD' }
  expect(inferOne(['$5'], { overrides: { x: { format } } }).settings.format).toEqual(format)
})

test.each([
  [['Blue, Cotton, Wool', 'Cotton', 'Blue, Linen'], 'multiOption'],
  [['api|Bug|ui', 'Bug', 'api|docs'], 'multiOption'],
  [['Bug; api; ui', 'api', 'Bug; docs'], 'multiOption'],
  [['Austin, Texas, USA', 'Texas', 'Boise, Idaho', 'Akron, Ohio'], 'text'],
  [['Adams, Bob', 'Adams, Carl', 'Cher'], 'text'],
  [['Smith, Ann', 'Smith, Bob', 'Jones, Carl', 'Ann'], 'text'],
])('where few members come both first and later, %j is %s', (cells, type) =>
  expect(inferOne(cells).settings.type).toBe(type),
)

test('one cell at the very end decides the column', () => {
  const lastDecides = (cell, last) => inferOne([...many(20_000, cell), last]).settings
  expect(lastDecides((i) => `${(i % 12) + 1}/4/${2000 + (i % 97)}`, '25/12/2026').cells).toEqual({
    locale: 'en-GB',
  })
  expect(lastDecides((i) => `${(i % 999) + 1}.${100 + (i % 900)}`, '1.234,5').cells).toEqual({
    locale: 'de',
  })
  expect(lastDecides((i) => `${10_000 + i}`, '00501')).toEqual({ type: 'text' })
})

describe('where the data cannot decide', () => {
  test.each([
    [['03/04/2026', '01/02/2026'], 'date', 'undecidedDayOrder', 'en-GB'],
    [['03/04/2026', '25/12/2026', '12/25/2026'], 'date', 'undecidedDayOrder', 'en-GB'],
    [['26/03/10', '26/03/25', '25/12/01'], 'date', 'undecidedYear', 'ja'],
    [['1,234', '900'], 'number', 'undecidedDecimalSign', 'de'],
    [['1.234', '2.500'], 'number', 'undecidedDecimalSign', 'de'],
  ])('%j is kept, and the setting named', (cells, type, reason, locale) => {
    const { settings, issues } = inferOne(cells)
    expect(settings).toEqual({ type })
    expect(issues).toMatchObject([{ reason, params: { columnId: 'x', value: cells[0] } }])
    expect(issues[0].message).toContain(`.cells({ locale: '${locale}' })`)
    expect(inferOne(cells, { overrides: { x: { cells: { locale } } } }).settings).toEqual({
      type,
      cells: { locale },
    })
  })

  test('the locale decides, but never against the data', () => {
    const cellsFor = (...cells) => inferOne(cells, { locale: 'de' }).settings.cells
    expect(cellsFor('03/04/2026')).toEqual({ locale: 'de' })
    expect(cellsFor('1.234')).toEqual({ locale: 'de' })
    expect(cellsFor('03/04/2026', '12/25/2026')).toEqual({ locale: 'en-US' })
    // The cells need no locale, but it tells the editors that a copied `1.234` is not thousands.
    expect(cellsFor('1.234', '1.5')).toEqual({ locale: 'en-US' })
  })

  test('one stray cell does not overrule the locale, and is reported', () => {
    for (const [cell, stray] of [
      ['1,234', '12,34'],
      ['03/04/2026', '13/04/2026'],
    ])
      expect(inferOne([...many(400, () => cell), stray], { locale: 'en-US' })).toMatchObject({
        settings: { cells: { locale: 'en-US' } },
        issues: [{ params: { value: stray } }],
      })
  })

  test('a few stray cells are reported, and more make the column text', () => {
    const numbers = many(40, (i) => `${i + 10}`)
    expect(inferOne([...numbers, 'tbd'])).toMatchObject({
      settings: { type: 'number' },
      issues: [{ reason: 'unreadableCells', params: { count: 1, value: 'tbd' } }],
    })
    expect(inferOne([...numbers, 'tbd', 'ask', 'later'])).toEqual({
      settings: { type: 'text' },
      issues: [],
    })
  })
})

describe('columns share their evidence', () => {
  const rowsOf = (columns) =>
    many(3, (i) => Object.fromEntries(Object.entries(columns).map(([id, cells]) => [id, cells[i]])))
  const DAYS = ['03/04/2026', '01/02/2026']

  test.each([
    [DAYS, ['25/12/2026'], '2026-04-03'],
    [DAYS, ['12/25/2026 09:30'], '2026-03-04'],
    [['01.02.2026', '03.02.2026'], ['25.12.2026'], '2026-02-01'],
    [['1.234', '900'], ['2,50 €'], 1234],
    [['1.234', '900'], ['2.5'], 1.234],
    [['1,234', '900'], ['2.5'], 1234],
    [['1,234', '900'], ['2,5'], 1.234],
  ])('%j beside %j starts with %j', (open, telling, value) => {
    const rows = rowsOf({ open, telling })
    const { columns, issues } = infer(rows)
    expect(issues).toEqual([])
    expect(filterRows(rows, [{ columnId: 'open', values: [value] }], columns)).toEqual([rows[0]])
  })

  test.each([
    ['disagree on the order', { open: DAYS, a: ['25/12/2026'], b: ['12/25/2026'] }],
    ['disagree on the sign', { open: ['1,234'], a: ['2,5'], b: ['2.5'] }],
    ['mix both orders', { open: DAYS, a: ['25/12/2026'], b: ['25/12/2026', '12/25/2026'] }],
    ['cannot mend its own mix', { open: [DAYS[0], '25/12/2026', '12/25/2026'], a: ['25/12/2026'] }],
    ['may start with the year', { open: DAYS, a: ['26/03/10', '26/03/25', '25/12/01'] }],
    ['show no order', { open: DAYS, a: ['2026-12-25'], b: ['Dec 25, 2026 09:30 PST'], c: ['2,5'] }],
    ['hold no numbers as text', { open: ['1,234'], a: [2.5], b: ['2.5', 'beta', 'final'] }],
  ])('a column stays undecided where the others %s', (_, columns) => {
    const { schema, issues } = infer(rowsOf(columns))
    expect(schema[0].cells).toBeUndefined()
    expect(issues[0]).toMatchObject({
      reason: expect.stringMatching(/^undecided/),
      params: { columnId: 'open' },
    })
  })

  test('what the app says comes first', () => {
    const rows = rowsOf({ open: DAYS, telling: ['25/12/2026'] })
    const cells = { locale: 'en-US' }
    for (const options of [cells, { overrides: { open: { cells } } }])
      expect(infer(rows, options).schema[0].cells).toEqual(cells)
  })
})

test('an issue has a summary for the person, and a hint for the developer', () => {
  const rows = [{ due: '03/04/2026', parts: [[{}]], orders: [{ total: 'tbd' }] }]
  const overrides = { 'orders.total': { type: 'number' } }
  const [due, parts, total] = infer(rows, { related: true, overrides }).issues
  expect(due).toMatchObject({
    summary:
      'Due: in "03/04/2026", the day or the month could come first, and the other cells do not settle it.',
    hint: expect.stringContaining(".cells({ locale: 'en-GB' })"),
  })
  expect(total.summary).toMatch(/^Orders.*such as "tbd"\.$/)
  for (const { message, summary, hint } of [due, total]) expect(message).toBe(`${summary} ${hint}`)
  expect([parts.summary, parts.hint]).toEqual([parts.message, undefined])
})

describe('headings', () => {
  const rows = [
    {
      'No. of items': '1',
      due_date: '2026-03-10',
      owner: { name: 'a', 'e.mail': 'x' },
      '': 'p',
      '*': 'q',
    },
    { 'No. of items': '12', late: 'only here', 'owner.name': 'b', owner: null, parts: [{ id: 1 }] },
    null,
    JSON.parse('{ "__proto__": "r", "constructor": "s" }'),
  ]
  const { columns, issues } = infer(rows)

  test('each column reads its own cells', () => {
    expect(
      columns.map(({ id, displayName, accessor }) => [
        id,
        displayName,
        rows.map((row) => accessor(row)).join(''),
      ]),
    ).toEqual([
      ['No. of items', 'No. of items', '112'],
      ['due_date', 'Due date', '2026-03-10'],
      ['owner.name', 'Owner name', 'a'],
      ['owner.e.mail', 'Owner e mail', 'x'],
      ['column 2', 'column 2', 'p'],
      ['* 2', '*', 'q'],
      ['late', 'Late', 'only here'],
      ['owner.name 2', 'owner.name', 'b'],
      ['__proto__', 'Proto', 'r'],
      ['constructor', 'Constructor', 's'],
    ])
  })

  test('what no type fits is left out, and named', () => {
    expect(issues.map(({ message }) => message)).toEqual([
      'Parts is left out: no column type fits cells such as […].',
    ])
  })

  test('a row may refer to itself, and a lookup table gives no columns', () => {
    const row = { id: 1, votes: Object.fromEntries(many(500, (i) => [`user${i}`, 1])) }
    row.self = row
    expect(infer([row])).toMatchObject({
      schema: [{ id: 'id' }],
      issues: [{ params: { columnId: 'votes' } }, { params: { columnId: 'self' } }],
    })
  })
})

test('the printed schema selects the same rows', () => {
  const rows = [
    { 'Amount (EUR)': '1.234,50', 'Paid on': '25/12/2026', city: 'Paris ', user: { age: '30' } },
    { 'Amount (EUR)': '950', 'Paid on': '03/04/2026', city: 'Paris', user: { age: 'N/A' } },
    { 'Amount (EUR)': '2.776', 'Paid on': 'N/A', city: 'Rome', user: { age: '41' } },
  ]
  const { columns, schema } = infer(rows)
  for (const list of [columns, columnsFromSchema(JSON.parse(JSON.stringify(schema)))]) {
    const found = (query) =>
      filterRows(rows, parseFilters(query, list).filters, list).map((row) => rows.indexOf(row))
    expect(
      ['"Amount (EUR)":>1000', '"Paid on":2026-04', 'city:Paris', 'rom', 'user.age:empty()'].map(
        found,
      ),
    ).toEqual([[0, 2], [1], [0, 1], [2], [1]])
  }
})

describe('overrides', () => {
  const rows = [
    { code: '007', size: '1', note: 'a', when: '1773135000' },
    { code: '1.234,5', size: '2', note: 'b', when: 'never' },
  ]

  test('a type has its cells found, and other settings are laid over', () => {
    const overrides = {
      code: { type: 'number', displayName: 'Sum' },
      size: { type: 'option' },
      note: false,
      when: { type: 'dateTime', cells: { epoch: 's', empty: ['never'] } },
      double: { accessor: (row) => row.size * 2 },
    }
    const { columns, schema, issues } = infer(rows, { overrides })
    expect(issues).toEqual([])
    expect(schema).toMatchObject([
      { id: 'code', type: 'number', displayName: 'Sum', cells: { locale: 'de' } },
      { id: 'size', ...OPTION },
      { id: 'when', type: 'dateTime', cells: { epoch: 's', empty: ['never'] } },
      { id: 'double', type: 'number' },
    ])
    expect(createFilterIndex(rows, columns).count([{ columnId: 'double', values: [4] }])).toBe(1)
  })

  test('cells help to find the type', () => {
    const typeWith = (values, cells) =>
      inferOne(values, { overrides: { x: { cells } } }).settings.type
    expect(typeWith(['1.200,00', 'k.A.'], { locale: 'de', empty: ['k.A.'] })).toBe('number')
    expect(typeWith([1773135000], { epoch: 's' })).toBe('dateTime')
    expect(typeWith(['a b'], { separator: ' ' })).toBe('multiOption')
    expect(typeWith([null], { locale: 'de' })).toBe('text')
  })

  test('one that fits no cell, or no column, is reported', () => {
    const { issues } = infer(rows, { overrides: { note: { type: 'date' }, siez: { min: 0 } } })
    expect(issues.map(({ message }) => message)).toEqual([
      'Unknown column "siez". Did you mean "size"?',
      expect.stringContaining('Note: unreadable cells count as empty. There are 2'),
    ])
  })
})

test('no rows give no columns, and what is no array throws', () => {
  expect(infer([], { overrides: { a: { min: 0 } } })).toMatchObject({ columns: [], issues: [] })
  expect(() => columnsFromData({ rows: [] })).toThrow('needs an array of rows')
})
