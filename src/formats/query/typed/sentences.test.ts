import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { columnsFromSchema, describeFilters, parseFilters, toQuery } from 'filterbar/core'
import { describe, expect, test } from 'vitest'
import { runs } from '../../../../test/runs'
import { schema as shopSchema } from '../../../../test/shop'
import { context } from '../../../../test/table'
import { searchColumn } from '../../../columns/column-set'
import { allowedOperators } from '../../../columns/operators'
import { namedPeriods } from '../../../values/named-periods'
import { nodeOf } from '../../or-empty'

const LOCALES = readdirSync('locales').map((file) => file.replace('.json', ''))
const messagesOf = (locale) => JSON.parse(readFileSync(`locales/${locale}.json`, 'utf8'))

const labelled = (labels) => Object.entries(labels).map(([value, label]) => ({ value, label }))
const options = labelled({
  todo: 'To do',
  done: 'Done',
  started: 'Started',
  idle: 'Not started',
  rd: 'Research and Development',
  paris: 'Paris, France',
  ui: 'Bug (UI)',
  tokyo: '東京',
  1: '2',
  2: '1',
})
const columns = columnsFromSchema([
  { id: 'title', type: 'text' },
  { id: 'status', type: 'option', options },
  { id: 'priority', type: 'option', options: labelled({ urgent: 'Urgent', high: 'High' }) },
  { id: 'labels', type: 'multiOption', options },
  { id: 'estimate', type: 'number' },
  { id: 'cost', type: 'number', format: { style: 'currency', currency: 'USD' } },
  { id: 'share', type: 'number', displayName: 'Cost share', format: { style: 'percent' } },
  { id: 'due', type: 'date', displayName: 'Due date', fiscalYearStart: 4 },
  { id: 'at', type: 'dateTime', displayName: 'Time' },
  { id: 'lap', type: 'duration', unit: 's' },
  { id: 'effort', type: 'duration', unit: 'd' },
  { id: 'blocked', type: 'boolean' },
  { id: 'opens', type: 'time' },
  { id: 'span', type: 'numberRange' },
])

const DAYS = ['2026-03-03', '2026-12-24', '2024-02-29', 'today', 'today-1d', 'today+9d']
const PERIODS = [
  '2026',
  '2026-Q1',
  '2025-03',
  'week',
  'month-1',
  'quarter+1',
  'year',
  '2026-W10',
  'year@4',
  'quarter@4-1',
  'year@7+2',
]
const MOMENTS = ['2026-03-08T14:30', '2025-12-24T09:05:07', 'now', 'now-24h']
const VALUES = {
  text: ['dark mode', 'a, b or c', '27" screen', 'a\\b]', 'x*', '東京', 'status is done'],
  option: options.map(({ value }) => value),
  number: [0, 1, 5, -7, 1.5, 0.25, 101, 102, 1000, 10_000, 1_234_567.5],
  boolean: [true, false],
  time: ['00:00', '09:30', '12:05', '23:59'],
  weekday: [0, 1, 2, 3, 4, 5, 6],
  duration: ['1d', '2d', '7d', '2w', '3mo', '1y', '24h', '30min'],
}

function valuesFor(column, operator) {
  if (operator.json === 'count_between') return [0, 1, 2, 5]
  if (column.id === 'priority') return ['urgent', 'high']
  if (operator.kind.name !== 'date') return VALUES[operator.kind.name]
  if (operator.json === 'anniversary') return DAYS
  return [...DAYS, ...PERIODS, ...(column.type === 'dateTime' ? MOMENTS : [])]
}

function tokensOf(column, operator) {
  const value = fc.constantFrom(...valuesFor(column, operator))
  const values = {
    none: fc.constant([]),
    one: fc.tuple(value),
    many: fc.uniqueArray(value, { minLength: 1, maxLength: 3 }),
    range: fc.oneof(
      fc.uniqueArray(value, { minLength: 2, maxLength: 2 }).map(inOrder(operator)),
      fc.tuple(value, fc.constant(null)),
      fc.tuple(fc.constant(null), value),
    ),
  }[operator.arity]
  return fc.tuple(values, fc.nat(3)).map(([list, roll]) => {
    const condition = {
      columnId: column.id,
      type: column.type,
      operator: operator.name,
      values: list,
    }
    return nodeOf({ condition, withEmpty: roll === 0 })
  })
}

// A token shows a reversed range the right way round.
const inOrder = (operator) => (ends) =>
  operator.kind.name === 'number' ? ends.toSorted((a, b) => a - b) : ends.toSorted()

const conditions = [...columns, searchColumn].flatMap((column) =>
  allowedOperators(column).map((operator) => tokensOf(column, operator)),
)

describe.each(LOCALES)('in %s', (locale) => {
  const messages = messagesOf(locale)
  const settings = { ...context, locale, messages }
  function expectToReadBack(node) {
    const sentence = describeFilters([node], columns, settings)
    const { filters, issues } = parseFilters(sentence, columns, { ...settings, typed: true })
    expect(issues, sentence).toEqual([])
    // The outermost "and" or "or" of a sentence has no brackets.
    const inner = (nodes) => {
      const [only] = nodes
      return nodes.length === 1 && only.and && !only.disabled ? only.and : nodes
    }
    expect(inner(filters), sentence).toEqual(inner(parseFilters([node], columns).filters))
  }

  test('typing any token’s sentence gives that token', () => {
    const { seed, numRuns } = runs(2)
    for (const [index, token] of conditions.entries())
      fc.assert(fc.property(token, expectToReadBack), { seed: seed + index, numRuns })
  })

  test('also of a period with a name, and of a length of time', () => {
    for (const { values } of namedPeriods(4))
      expectToReadBack({
        columnId: 'due',
        operator: values.length > 1 ? 'is between' : 'is',
        values,
      })
    for (const columnId of ['lap', 'effort'])
      for (const value of [0, 1, 2, 2.5, 3661.001, 7322, -90, 5_000_000])
        expectToReadBack({ columnId, values: [value] })
  })

  test('also of a group, negated or switched off', () => {
    const plain = fc.oneof(...conditions).filter((node) => node.columnId)
    const pair = fc.uniqueArray(plain, {
      minLength: 2,
      maxLength: 2,
      selector: (node) => node.columnId,
    })
    const group = fc.oneof(
      pair.map((or) => ({ or })),
      pair.map((and) => ({ and })),
      pair.map((or) => ({ not: { or } })),
      pair.map((or) => ({ or, disabled: true })),
      plain.map((not) => ({ not })),
      plain.map((node) => ({ ...node, disabled: true })),
      fc.tuple(plain, pair).map(([first, or]) => ({ and: [first, { or }] })),
    )
    fc.assert(fc.property(group, expectToReadBack), runs(40))
  })
})

describe.each(LOCALES)('of related rows and other columns, in %s', (locale) => {
  const settings = { ...context, locale, messages: messagesOf(locale) }
  const shop = columnsFromSchema(
    shopSchema.map((column) => ({ ...column, toOne: column.id === 'company' || undefined })),
  )

  test('typing a sentence gives its token', () => {
    for (const query of [
      'orders:{total:>500}',
      'orders:{total:>500 status:late} credit:1',
      'credit:1 orders:every{note:x OR total:1}',
      '-orders:{lines:{qty:2}}',
      '~orders:{total:1}',
      '-orders:{} company:{}',
      'company:{country:DE} credit:1',
      'credit:1 orders:count{status:late}:>2',
      'tier:a OR orders:sum(total):1..5',
      'orders:max(due):<2026-03-03',
      'orders:{shipped:>@due+3d total:@paid-1.5..7}',
      'met:@born-1mo..@born name:is(@(nick)) tier:is_any_of(a,@(wish))',
    ]) {
      const read = parseFilters(query, shop)
      expect(read.issues).toEqual([])
      const sentence = describeFilters(read.filters, shop, settings)
      expect
        .soft(parseFilters(sentence, shop, { ...settings, typed: true }), sentence)
        .toEqual(read)
    }
  })
})

test('an outer column after "has one where" is refused, and not searched for', () => {
  const text = 'orders has one where total > 5 and tier is a'
  const { issues } = parseFilters(text, columnsFromSchema(shopSchema), { typed: true })
  expect(issues.map(({ message }) => message)).toEqual(['Unknown column "tier".'])
})

const typed = (text, locale = 'en-US') =>
  parseFilters(text, columns, { ...context, locale, typed: true })

test.each([
  ['cost is greater than $10,000', 'cost:>10000'],
  ['cost 1,000 to 5,000', 'cost:1000..5000'],
  ['cost:1,000 to 5,000', 'cost:1000..5000'],
  ['cost:1,000, 5,000 or 7,000', 'cost:1000, 5000, 7000'],
  ['status not done and priority high', '-status:done priority:high'],
  ['dark high priority, cost over 5k', 'dark priority:high cost:>5000'],
  ['not high priority', '-priority:high'],
  ['status is done, priority is urgent or high', 'status:done priority:urgent,high'],
  [
    'status is done and title contains dark mode or blocked yes',
    '(status:done title:"dark mode") OR blocked:true',
  ],
  ['labels exclude done and to do', '-labels:done,todo'],
  ['labels include done and to do', 'labels:done labels:todo'],
  ['due is not before Dec 3', '-(due:<2026-12-03)'],
  ['status is not started', 'status:idle'],
  // Today is Tuesday, 10 March 2026.
  ['due:year to date', 'due:year..today'],
  ['due:MTD at:qtd at:week-to-date', 'due:month..today at:quarter..today at:week..today'],
  ['due is not year to date', '-due:year..today'],
  ['due:fytd due:next fiscal quarter', 'due:year@4..today due:quarter@4+1'],
  ['due:FY26 due:Q1 FY2027', 'due:2025-04..2026-03 due:2026-04..2026-06'],
  ['due:week 10 due:2025W1 due:KW 7 2024', 'due:2026-W10 due:2025-W01 due:2024-W07'],
  ['due:monday due:sunday', 'due:2026-03-09 due:2026-03-15'],
  ['due:next friday due:next tuesday', 'due:2026-03-13 due:2026-03-17'],
  ['due:last friday due:last tuesday', 'due:2026-03-06 due:2026-03-03'],
  ['due:friday next week', 'due:2026-03-20'],
  ['due:since monday due since friday', 'due:>=2026-03-09 due:>=2026-03-06'],
  ['due:past week at in the last hour due:last week', 'due:in_last(1w) at:in_last(1h) due:week-1'],
  ['lap:1h 30m lap > 0:02:30 lap:26:15', 'lap:5400 lap:>150 lap:1575'],
  ['lap 5m to 1.5 hours effort:12h effort:<36:00', 'lap:300..5400 effort:0.5 effort:<1.5'],
  ['status page cost over budget', 'status page cost over budget'],
])('%s', (input, means) => expect(typed(input)).toEqual(parseFilters(means, columns)))

test.each([
  ['de', 'estimate:1,5', 'estimate:1.5'],
  ['de', 'estimate:1,5, 2,5 estimate:1,5,8', 'estimate:1.5,2.5 estimate:1,5,8'],
  ['de', 'blocked:ja ODER blocked:NEIN', 'blocked:true OR blocked:false'],
  ['de', 'dunkel oder hell und nicht status:done', 'dunkel OR (hell -status:done)'],
  ['de', 'lap:>1,5 Stunden due:Freitag', 'lap:>5400 due:2026-03-13'],
  ['de', 'status nicht done', '-status:done'],
  ['nl', 'Bank of America', 'Bank of America'],
  ['nl', 'status:done of todo', 'status:done OR status:todo'],
  ['fr', "status n'est pas done", '-status:done'],
])('in %s, %s', (locale, input, means) =>
  expect(typed(input, locale)).toEqual(parseFilters(means, columns)),
)

test.each([
  ['cost is greater than lots', 'Cost: "lots" is not a number.'],
  ['cost is greater than 5 to 10', 'Cost: "5 to 10" is not a number.'],
  ['lap:1h 30', 'Lap: "1h 30" is not a length of time. Write one like 1h 30m.'],
  ['lap:5k', 'Lap: "5k" is not a length of time. Write one like 1h 30m.'],
  ['due:week 54', 'Due date: "week 54" is not in the calendar.'],
  ['at:this fiscal year', 'Time: "this" is not a date. Write one like 2026-03-10, or today.'],
  ['cost:5 to lots', 'Cost: "5 to lots" is not a number.'],
  [
    'due:week before last',
    'Due date: "week before last" is not a date. Write one like 2026-03-10, or today.',
  ],
  ['status is any of Done, Dnoe', 'Status has no option "Dnoe". Did you mean "Done"?'],
])('%s is refused', (input, message) =>
  expect(typed(input).issues.map((issue) => issue.message)).toEqual([message]),
)

test('two numbers are written so that no locale reads them as one', () => {
  expect(toQuery([{ columnId: 'estimate', values: [1, 5] }], columns)).toBe('estimate:1, 5')
})

test('words that are searched for are written so that they make no sentence', () => {
  const filters = ['high', 'priority'].map((word) => ({ columnId: '*', values: [word] }))
  expect(toQuery(filters, columns)).toBe('"high" "priority"')
})

test('a range of one day is that day', () => {
  const filters = [{ columnId: 'at', operator: 'is between', values: ['2026-12-24', '2026-12-24'] }]
  expect(describeFilters(filters, columns, context)).toBe('Time is Dec 24')
})
