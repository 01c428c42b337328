import fc from 'fast-check'
import { searchColumn } from '../src/columns/column-set'
import { allowedOperators } from '../src/columns/operators'

export const zones = [
  'UTC',
  'America/New_York',
  'America/Santiago',
  'Asia/Kolkata',
  'Pacific/Auckland',
  'Australia/Lord_Howe',
]

export const contexts = fc.record({
  now: fc.constantFrom(
    '2026-03-10T15:30:00.000Z',
    '2026-03-08T07:00:00.000Z',
    '2026-03-31T23:59:59.999Z',
  ),
  timeZone: fc.constantFrom(...zones),
  weekStartsOn: fc.constantFrom(0, 1, 6),
})

const SYNTAX = [
  ...'"\\,:()[]{}<>=-~*.%_ \n\t\u00a0\u200b\ufeff“”„«»',
  '..',
  'OR',
  'AND',
  'empty()',
  'todo',
  'To do',
  '__proto__',
]

/** Text made of whatever means something to a parser, and of anything else. */
export const hostileText = fc
  .array(
    fc.oneof(
      fc.constantFrom(...SYNTAX),
      fc.string({ unit: 'binary', maxLength: 2 }),
      fc.string({ maxLength: 3 }),
    ),
    { minLength: 1, maxLength: 4 },
  )
  .map((pieces) => pieces.join(''))

const words = fc.constantFrom(
  'a',
  'A',
  'é',
  'E',
  'ß',
  'ss',
  'ab',
  ' ',
  '%',
  '_',
  '\\',
  '.',
  "'",
  'が',
  'か',
  '😀',
  'İ',
  'Σ',
  'ﬁ',
  '\n',
  '\u00a0',
)
const text = fc.array(words, { maxLength: 3 }).map((pieces) => pieces.join(''))
const option = fc.constantFrom('todo', 'Todo', 'doing', 'a,b', '0', '1', "o'x")
const number = fc.oneof(fc.integer({ min: -3, max: 6 }), fc.constantFrom(0.5, -0.01, 1e6))
const huge = fc.constantFrom('9007199254740992', '9007199254740993', '-9007199254740993')
const time = fc.constantFrom('00:00', '04:00', '09:30', '17:00', '23:59')
const day = fc.constantFrom(
  '2026-03-07',
  '2026-03-08',
  '2026-03-09',
  '2026-03-10',
  '2026-04-05',
  '2026-09-06',
  '2024-02-29',
  '1969-12-31',
)
const relativeDay = fc.constantFrom(
  'today',
  'today-2d',
  'today+1mo',
  'today-2y',
  'now',
  'now-24h',
  'now+1d',
)
const period = fc.constantFrom(
  '2026',
  '2026-Q1',
  '2026-03',
  'week',
  'week-1',
  'month+1',
  'quarter',
  'year-2',
)
const moment = fc.constantFrom(
  '2026-03-08T02:30',
  '2026-03-10T15:30:00',
  '2026-03-10T15:30:00.000Z',
  '2026-03-10T09:30+05:30',
)
const instant = fc
  .tuple(day, fc.integer({ min: -24, max: 72 }), fc.constantFrom(0, 0, -1, 59_999))
  .map(([date, halfHours, extra]) => Date.parse(date) + halfHours * 1_800_000 + extra)

function valueFor(column, operator, anyText) {
  const single = fc.oneof(day, relativeDay)
  return {
    text: anyText ?? text,
    option: anyText ? fc.oneof(option, anyText) : option,
    number: fc.oneof({ weight: 8, arbitrary: number }, huge),
    boolean: fc.boolean(),
    time,
    weekday: fc.integer({ min: 0, max: 6 }),
    duration: fc.constantFrom('1d', '3d', '1w', '1mo', '1y', '24h', '30min'),
    date:
      operator.json === 'anniversary'
        ? single
        : fc.oneof(single, period, column.type === 'date' ? day : moment),
  }[operator.kind.name]
}

function conditionsOn(column, anyText) {
  return allowedOperators(column).map((operator) => {
    const value = valueFor(column, operator, anyText)
    const end = fc.option(value, { freq: 6 })
    const values = {
      none: fc.constant([]),
      one: fc.oneof({ weight: 12, arbitrary: fc.tuple(value) }, fc.constant([])),
      many: fc.array(value, { maxLength: 3 }),
      range: fc.tuple(end, end),
    }[operator.arity]
    return values.map((list) => ({
      columnId: column.id,
      type: column.type,
      operator: operator.name,
      values: list,
    }))
  })
}

/** Any valid state over these columns, with drafts and disabled nodes. */
export function statesOf(columns, anyText) {
  const condition = fc.oneof(
    ...[...columns, searchColumn].map((column) => fc.oneof(...conditionsOn(column, anyText))),
  )
  const nodeOf = (depth) => {
    const member = depth > 0 ? nodeOf(depth - 1) : undefined
    const members = member && fc.array(member, { maxLength: 3 })
    const body = member
      ? fc.oneof(
          { weight: 4, arbitrary: condition },
          members.map((and) => ({ and })),
          members.map((or) => ({ or })),
          member.map((not) => ({ not })),
        )
      : condition
    return fc
      .tuple(body, fc.nat(9))
      .map(([node, roll]) => (roll === 9 ? { ...node, disabled: true } : node))
  }
  return fc.array(nodeOf(3), { maxLength: 3 })
}

const orNull = (arbitrary) => fc.option(arbitrary, { freq: 5 })

const cleanCells = {
  title: orNull(text),
  notes: orNull(text),
  status: orNull(fc.oneof(option, fc.constantFrom('', ' '))),
  priority: orNull(fc.nat(3)),
  labels: orNull(
    fc.array(fc.oneof({ weight: 8, arbitrary: option }, fc.constantFrom('', null)), {
      maxLength: 3,
    }),
  ),
  points: orNull(number),
  due: orNull(day),
  created: orNull(instant.map((value) => new Date(value).toISOString())),
  urgent: orNull(fc.boolean()),
  opens: orNull(fc.oneof(time, fc.constant('09:30:45'))),
  span: orNull(fc.tuple(number, number)),
}

const numbered = (row) =>
  fc
    .array(row, { minLength: 20, maxLength: 70 })
    .map((list) => list.map((cells, i) => ({ ...cells, id: i + 1 })))

/** Rows for the conformance table's columns, as a database could hold them. */
export const cleanRows = numbered(fc.record(cleanCells))

const dirt = fc.oneof(
  huge,
  instant,
  fc.constantFrom(
    undefined,
    Number.NaN,
    Infinity,
    new Date(Number.NaN),
    new Date(0),
    9007199254740993n,
    'n/a',
    '5',
    'true',
    {},
    [],
    [[]],
    new Set(['todo']),
    Symbol('x'),
    () => 1,
    Object.create(null),
  ),
)

/** The same, with anything at all in some cells. */
export const dirtyRows = numbered(
  fc.record(
    Object.fromEntries(
      Object.entries(cleanCells).map(([id, cell]) => [
        id,
        fc.oneof({ weight: 4, arbitrary: cell }, dirt),
      ]),
    ),
  ),
)
