import fc from 'fast-check'
import {
  columnsFromData,
  columnsFromSchema,
  createFilterStore,
  filterRows,
  parseFilters,
  toQuery,
  toSchema,
} from 'filterbar/core'
import { expect, test } from 'vitest'
import { hostileText, statesOf } from '../../../../test/arbitraries'
import cases from '../../../../test/conformance/typed.json'
import { runs } from '../../../../test/runs'
import { columns, context, rows, where } from '../../../../test/table'

const more = columnsFromSchema([
  {
    id: 'cost',
    type: 'number',
    displayName: 'Total cost',
    format: { style: 'currency', currency: 'USD' },
  },
  { id: 'share', type: 'number', format: { style: 'percent' } },
  { id: 'length', type: 'number', format: { style: 'unit', unit: 'meter' } },
  {
    id: 'team',
    type: 'option',
    options: [
      { value: 'rd', label: 'Research and Development' },
      { value: 'n', label: 'None' },
      { value: 'ns', label: 'Not started' },
      { value: '', label: 'No team' },
    ],
  },
])
const all = [...columns, ...more]
const words = { '@me': 'done', 'is:open': [where('status', 'is any of', 'todo', 'doing')] }
const typed = (text, options, list = all) =>
  parseFilters(text, list, { ...context, locale: 'en-US', typed: true, ...options })

test.each(cases)('conformance: $input', ({ input, means, issue }) => {
  const { filters, issues } = typed(input, {}, columns)
  expect(issues.length > 0).toBe(Boolean(issue))
  if (means)
    expect(filterRows(rows, filters, columns, context)).toEqual(
      filterRows(rows, parseFilters(means, columns).filters, columns, context),
    )
})

test.each([
  ['not status:done', '-status:done'],
  ['Not (status:done Or urgent:yes) And points<3', '-(status:done OR urgent:true) points:<3'],
  ['! urgent:true&&points≥2||!dark', '(-urgent:true points:>=2) OR -dark'],
  ['not not dark', 'dark'],
  ['not', 'not'],
  ['notes:x nothing order android', 'notes:x nothing order android'],
  ['status <> done, doing', '-status:done,doing'],
  ['status:not done', '-status:done'],
  ['labels = bug labels != ui', 'labels:bug -labels:ui'],
  ['labels:(bug AND NOT ui)', '(labels:bug -labels:ui)'],
  ['status:(todo done)', 'status:todo,done'],
  ['points:(>-5 <5)', '(points:>-5 points:<5)'],
  ['status:in progress|to do dark', 'status:doing,todo dark'],
  ['status:in-progress', 'status:doing'],
  ['status:todo,none', 'status:todo OR status:empty()'],
  ['status!=none', 'status:not_empty()'],
  ['status:do*', 'status:doing,done'],
  ['team:research and development or team:none', 'team:rd OR team:n'],
  ['team:no team', 'team:empty()'],
  ['total cost > $1,200.50', 'cost:>1200.5'],
  ['cost:$5..1.5k', 'cost:5..1500'],
  ['cost:2m|3 USD', 'cost:2000000,3'],
  ['share:>7% share:<0.5', 'share:>0.07 share:<0.5'],
  ['length:5m length:>2 meters', 'length:5 length:>2'],
  ['points:1,500', 'points:1500'],
  ['points:1,5,8', 'points:1,5,8'],
  ['points:1-5 points:1 to 5 points:-3', 'points:1..5 points:1..5 points:-3'],
  ['points:1..2, 5..8', '((points:1..2 OR points:5..8))'],
  ['points:1|3|5..8', '((points:1,3 OR points:5..8))'],
  ['points is 1 or 5..8', '((points:1 OR points:5..8))'],
  ['points is not 1, 5..8', '((-points:1 -points:5..8))'],
  ['-points:1|5..8', '((-points:1 -points:5..8))'],
  ['points:(1..2 or 5..8)', '((points:1..2 OR points:5..8))'],
  ['points:5 100', 'points:5 100'],
  ['points:>1 000 points:5+ points:*..3', 'points:>1000 points:>=5 points:<=3'],
  ['points:between 1 and 5', 'points:1..5'],
  ['dark status:done or in progress', 'dark status:done,doing'],
  ['status:done | dark', 'status:done OR dark'],
  [
    'status is not done labels in (bug, ui) title is long',
    '-status:done labels:bug,ui title is long',
  ],
  ['points in (100,200) points:1,2,300', 'points:100,200 points:1,2,300'],
  ['points:5 or 8 status:done || todo', 'points:5,8 status:done,todo'],
  ['due:today or tomorrow dark', '(due:today OR due:today+1d) dark'],
  ['-status:done and not todo', '-status:done -status:todo'],
  ['labels:bug or dark', 'labels:bug OR dark'],
  ['status:done and dark', 'status:done dark'],
  ['points > 5 and < 10', 'points:>5 points:<10'],
  ['cost > 5 million cost < 9.5 M', 'cost:>5000000 cost:<9500000'],
  ['has:total cost dark', 'cost:not_empty() dark'],
  ['title === foo status not done points : 5', 'title:=foo -status:done points:5'],
  ['team:not started team is not started team:not none', 'team:ns team:ns -team:n'],
  [
    'share:1-5% share:10..20% cost:5-10k cost:500-1k',
    'share:0.01..0.05 share:0.1..0.2 cost:5000..10000 cost:500..1000',
  ],
  ['span:1..5', 'span:1..5'],
  [
    'title:*ode title:*a* title:a*b_ title:"a*"',
    'title:ends_with(ode) title:a title:like("a%b\\\\_") title:a*',
  ],
  ['title:a*|b', '((title:starts_with(a) OR title:b))'],
  ['dark|light', '*:dark,light'],
  ['title:none -has:due notes:*', 'title:none due:empty() notes:not_empty()'],
  ["title:don't 'dark mode'", 'title:don\'t "dark mode"'],
  ['due:Mar 3, 2025 dark', 'due:2025-03-03 dark'],
  ['due:before Dec 3', 'due:<2026-12-03'],
  ['due:Mar 3 – 9', 'due:2026-03-03..2026-03-09'],
  ['due:yesterday..next week', 'due:today-1d..week+1'],
  ['due:today|tomorrow', '((due:today OR due:today+1d))'],
  ['due:2 weeks ago due > 2 weeks ago', 'due:week-2 due:>today-2w'],
  ['created:past 24 hours due:next 3 days', 'created:in_last(24h) due:in_next(3d)'],
  ['https://example.com/a_(b)?c=1|2 10:30', '"https://example.com/a_(b)?c=1|2" "10:30"'],
  ['title:https://example.com/a,b', 'title:"https://example.com/a,b"'],
  ['Re: invoice std::map a=b [bug]', '"Re:" invoice "std::map" a=b "[bug]"'],
  ['[bug] crash', '"[bug]" crash'],
  ['status:@ME,todo', 'status:done,todo'],
  ['-is:open', '-(status:todo,doing)'],
])('%s', (input, means) => expect(typed(input, { words })).toEqual(parseFilters(means, all)))

test.each([
  ['points:>1.500 cost:5,50$ points:5,8', 'points:>1500 cost:5.5 points:5.8'],
  ['due:letzten Monat due:<vor 3 Tagen due:3. Dez.', 'due:month-1 due:<today-3d due:2026-12-03'],
])('in German, %s', (input, means) =>
  expect(typed(input, { locale: 'de' })).toEqual(parseFilters(means, all)),
)

test.each([
  ['status:dnoe', 'Status has no option "dnoe". Did you mean "Done"?'],
  ['status:in progres', 'Status has no option "in progres". Did you mean "In Progress"?'],
  ['priority:@you', 'Priority has no option "@you".'],
  ['@me', '"@me" needs a column and a colon before it.'],
  ['stauts: todo', 'Unknown column "stauts". Did you mean "status"?'],
  ['planet > 5', 'Unknown column "planet".'],
  ['has:planet', 'Unknown column "planet".'],
  ['share:25', 'Share is a percentage. Write 25%.'],
  ['points:25%', 'Points: "25%" is not a number.'],
  ['cost:€5', 'Total cost: "€5" is not a number.'],
  ['due:Mar 45', 'Due: "Mar 45" is not in the calendar.'],
  ['due:"Dec 3 - Jan 5"', 'Due: "Dec 3 - Jan 5" needs a year of four digits.'],
  [
    'created:yesterday 3pm',
    'Created: "yesterday 3pm" is not a date. Write one like 2026-03-10, or today.',
  ],
  [
    'points:101,102,103',
    'Points: "101,102,103" could be one number or several. Leave out the commas, or put a space after each.',
  ],
  [
    'due:December last year',
    'Due: "December last" is not a date. Write one like 2026-03-10, or today.',
  ],
  [
    'created:>2026-03-03 5 pm',
    'Created: "2026-03-03 5 pm" is not a date. Write one like 2026-03-10, or today.',
  ],
  ['status:()', 'Status has no value.'],
  ['status > done', 'Status has no operator ">".'],
  ['dark or', 'or at character 6 needs a condition on each side.'],
])('%s is refused', (input, message) => {
  expect(typed(input, { words }).issues.map((issue) => issue.message)).toEqual([message])
})

test('labels and case resolve against the options that the hook infers', () => {
  const columnsConfig = columnsFromSchema([{ id: 'owner', type: 'option' }])
  const live = createFilterStore({ data: [{ owner: 'ada' }], columnsConfig }).getSnapshot().columns
  expect(typed('owner:Ada', {}, live).filters[0].values).toEqual(['ada'])
  expect(typed('owner:Aba', {}, live).issues[0].params.suggestion).toBe('ada')
})

test('a number can be typed as the cells of a file show it', () => {
  const list = columnsFromData([{ share: '12%', price: '$5' }])
  expect(toQuery(typed('share>10% price:$5', {}, list).filters, list)).toBe('share:>0.1 price:5')
})

test('a value that reads as "not" is quoted', () => {
  expect(toQuery([where('priority', 'is', 'not'), where('points', 'is', 5)], columns)).toBe(
    'priority:"not" points:5',
  )
})

test('a link keeps its meaning', () => {
  expect(toQuery(parseFilters('NOT status:done or title:a*', columns).filters, columns)).toBe(
    '"NOT" status:done "or" title:"a*"',
  )
})

const HABITS = [
  ..."|*!'：=<>@-%",
  '&&',
  '||',
  'not',
  'or',
  'none',
  'has:',
  'status',
  'points',
  'due',
  'in',
  'progress',
  'pm',
  'is',
  'done',
  'contains',
  'to',
  'monday',
  '500',
  'k',
  '5',
  '10:30',
  'ago',
  'March',
  'is:open',
  '@me',
  'http://a',
]
const habits = fc.oneof(
  hostileText,
  fc
    .array(fc.constantFrom(...HABITS), { minLength: 1, maxLength: 2 })
    .map((pieces) => pieces.join('')),
)

test('typed or not, and in any locale, what toQuery writes reads the same', () => {
  const searches = fc.array(
    habits.map((text) => where('*', 'contains', text)),
    { maxLength: 3 },
  )
  const numbers = fc.array(fc.constantFrom(1, 500, 1.234, 0.25, 25), { minLength: 1, maxLength: 2 })
  const ids = fc.uniqueArray(
    habits.filter((id) => id !== '*' && id !== '' && !more.some((column) => column.id === id)),
    { minLength: columns.length, maxLength: columns.length },
  )
  fc.assert(
    fc.property(
      statesOf(columns, habits),
      searches,
      numbers,
      fc.option(ids, { freq: 2 }),
      fc.constantFrom('en-US', 'de', 'fr', 'ar', 'ja'),
      (tree, after, values, newIds, locale) => {
        const idOf = (id) => newIds?.[columns.findIndex((column) => column.id === id)] ?? id
        const list = columnsFromSchema(
          toSchema(all).map((column) => ({ ...column, id: idOf(column.id) })),
        )
        const original = [
          { columnId: 'share', values },
          { columnId: 'cost', values },
          ...tree,
          ...after,
        ]
        const state = JSON.parse(JSON.stringify(original), (key, value) =>
          key === 'columnId' ? idOf(value) : value,
        )
        const text = toQuery(state, list, { words })
        expect(typed(text, { locale, words }, list), text).toEqual(parseFilters(state, list))
      },
    ),
    runs(600),
  )
})

test('no typed text throws, however long it is', () => {
  const text = fc.array(
    fc.oneof(habits, fc.constantFrom(' ', ':', 'due:', 'points:', 'status:', '(', ')')),
    { maxLength: 12 },
  )
  fc.assert(
    fc.property(text, (pieces) => Array.isArray(typed(pieces.join(''), { words }).issues)),
    runs(2000),
  )
  for (const long of [
    'not '.repeat(200_000),
    `due:${'1-'.repeat(300_000)}`,
    `points:${'1,'.repeat(300_000)}`,
    'a|'.repeat(300_000),
    "'a ".repeat(900) + 'b'.repeat(900_000),
    `title:${'*'.repeat(500_000)}a${'*'.repeat(9)}b`,
  ])
    expect(typed(long).filters.length).toBeLessThan(1000)
})
