import Ajv from 'ajv/dist/2020'
import { createFilterPrompt } from 'filterbar/ask'
import { columnsFromSchema, parseFilters, toQuery } from 'filterbar/core'
import { filtersSchema } from 'filterbar/zod'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { columns, context } from '../../../test/table'

const where = (field, operator, ...values) => ({ field, operator, values })
const done = where('status', 'is', 'done')
const prompt = createFilterPrompt(columns, context)
const forModels = (list, options?) =>
  z.object({ filters: filtersSchema(list, { ...options, structuredOutput: true }) })
const [byPrompt, byZod] = [prompt.schema, z.toJSONSchema(forModels(columns))].map((schema) =>
  new Ajv().compile(schema),
)

test('a valid answer is read, as a value or as text', () => {
  const filters = [
    where('due', 'between', 'year', 'today'),
    { not: where('points', 'less_than', 3) },
    { or: [done, { and: [where('labels', 'empty'), { not: where('urgent', 'is', true) }] }] },
  ]
  const answer = { filters, notUnderstood: '' }
  const query = 'due:year..today -(points:<3) (status:done OR (labels:empty() -(urgent:true)))'
  expect([byPrompt(answer), byZod({ filters })]).toEqual([true, true])
  for (const given of [
    answer,
    JSON.stringify(answer),
    `\`\`\`json\n${JSON.stringify(answer)}\n\`\`\``,
  ])
    expect(toQuery(prompt.read(given).filters, columns)).toBe(query)
  expect(toQuery(forModels(columns).parse({ filters }).filters, columns)).toBe(query)
})

test.each([
  [where('status', 'is', 'closed'), 'Status has no option "closed".'],
  [
    where('status', 'is', 'In Progress'),
    'Status has no option "In Progress". Did you mean "doing"?',
  ],
  [where('status', 'is_any_of'), 'Status has no value.'],
  [{ or: [] }, 'has no conditions'],
  [{ ...done, disabled: true }, 'switched off'],
  [where('stauts', 'is', 'done'), 'Did you mean "status"?'],
  [where('points', 'equals', '5'), 'does not follow the schema'],
  [where('points', 'between', 5, null), 'does not follow the schema'],
  [{ columnId: 'status', operator: 'is', values: ['done'] }, 'does not follow the schema'],
])('%j is outside the schema, and refused', (node, message) => {
  const filters = [done, node]
  expect([byPrompt({ filters, notUnderstood: '' }), byZod({ filters })]).toEqual([false, false])
  const answer = prompt.read({ filters, notUnderstood: '' })
  expect(answer.filters).toEqual([])
  expect(answer.feedback).toContain('filters[1]: ')
  expect(answer.feedback).toContain(message)
  expect(forModels(columns).safeParse({ filters }).error.issues).toMatchObject([
    { path: ['filters', 1], message: expect.stringContaining(message) },
  ])
})

test.each([
  'Sorry, I cannot.',
  null,
  [done],
  { filters: [] },
  { filters: 'status:done' },
  { filters: [done], match: 'any' },
  { filters: [where('due', 'is', 'someday')] },
  { filters: [where('points', 'equals', 2 ** 60)] },
])('%j gives no filters, and feedback', (answer) =>
  expect(prompt.read(answer)).toMatchObject({ filters: [], feedback: expect.any(String) }),
)

test('an answer that leaves a part out gives no filters, and is not worth another try', () => {
  expect(prompt.read({ filters: [done], notUnderstood: 'by Ann' })).toEqual({
    filters: [],
    issues: [],
    notUnderstood: 'by Ann',
  })
})

test('the instructions have the columns, their options and units, and the date', () => {
  const more = columnsFromSchema([
    { id: 'share', type: 'number', format: { style: 'percent' } },
    { id: 'lap', type: 'duration', unit: 'ms' },
    { id: 'secret', type: 'text', hidden: true },
  ])
  const { instructions, schema } = createFilterPrompt([...columns, ...more], {
    ...context,
    timeZone: 'Pacific/Auckland',
  })
  for (const part of [
    '{"value":"doing","label":"In Progress"}',
    '25% is 0.25',
    '"unit":"ms"',
    'Wednesday, 2026-03-11T04:30 in Pacific/Auckland. Weeks start on Monday.',
  ])
    expect(instructions).toContain(part)
  expect(instructions + JSON.stringify(schema)).not.toContain('secret')
})

describe('related rows, other columns and variables', () => {
  const options = (...values) => values.map((value) => ({ value, label: value.toUpperCase() }))
  const shop = columnsFromSchema([
    { id: 'owner', type: 'option' },
    { id: 'credit', type: 'number' },
    { id: 'debt', type: 'number' },
    {
      id: 'orders',
      type: 'related',
      columns: [
        { id: 'status', type: 'option', options: options('late', 'paid') },
        { id: 'total', type: 'number' },
        { id: 'due', type: 'date' },
        { id: 'shipped', type: 'date' },
        { id: 'margin', type: 'number', hidden: true },
        { id: 'lines', type: 'related', columns: [{ id: 'sku', type: 'text' }] },
      ],
    },
    {
      id: 'tickets',
      type: 'related',
      columns: [{ id: 'status', type: 'option', options: options('open') }],
    },
  ])
  const settings = { ...context, variables: { me: 'user-17' } }
  const { instructions, schema, read } = createFilterPrompt(shop, settings)
  const zod = z.object({ filters: filtersSchema(shop, { ...settings, structuredOutput: true }) })
  const [fitsPrompt, fitsZod] = [schema, z.toJSONSchema(zod)].map((one) => new Ajv().compile(one))
  const orders = (operator, ...inner) => ({ field: 'orders', operator, where: inner })
  const late = where('status', 'is', 'late')
  const overTwo = { field: 'orders', operator: 'greater_than', values: [2], where: [] }
  const me = { variable: 'me' }

  test.each([
    [orders('some', late), 'orders:{status:late}'],
    [orders('none'), 'orders:none{}'],
    [orders('every', late, where('total', 'less_than', 5)), 'orders:every{status:late total:<5}'],
    [{ ...overTwo, aggregate: 'count', where: [late] }, 'orders:count{status:late}:>2'],
    [{ ...overTwo, aggregate: 'sum', of: 'total' }, 'orders:sum(total){}:>2'],
    [
      {
        or: [
          orders('some', late),
          { ...orders('some', where('status', 'is', 'open')), field: 'tickets' },
        ],
      },
      'orders:{status:late} OR tickets:{status:open}',
    ],
    [where('credit', 'less_than', { column: 'debt', plus: 0 }), 'credit:<@debt'],
    [
      orders('some', where('shipped', 'after', { column: 'due', plus: '0d' })),
      'orders:{shipped:>@due}',
    ],
    [
      orders('some', where('shipped', 'after', { column: 'due', plus: '3d' })),
      'orders:{shipped:>@due+3d}',
    ],
    [where('owner', 'is', me), 'owner:is($(me))'],
  ])('%j is in the schema, and is read', (node, query) => {
    const filters = [node]
    expect([fitsPrompt({ filters, notUnderstood: '' }), fitsZod({ filters })]).toEqual([true, true])
    const answer = read({ filters, notUnderstood: '' })
    expect(answer.issues).toEqual([])
    expect(answer.filters).toEqual(parseFilters(query, shop).filters)
    expect(zod.parse({ filters }).filters).toEqual(answer.filters)
  })

  test.each([
    [orders('some', where('status', 'is', 'LATE')), 'Did you mean "late"?'],
    [orders('some', where('status', 'is', 'open')), 'has no option "open"'],
    [orders('none', where('status', 'is_any_of')), 'has no value'],
    [orders('some', { ...late, disabled: true }), 'switched off'],
    [orders('some', where('credit', 'equals', 1)), 'Unknown column "credit"'],
    [orders('some', where('margin', 'equals', 1)), 'Unknown column "margin"'],
    [orders('some', where('total', 'equals', '1')), 'does not follow the schema'],
    [{ field: 'orders', operator: 'some' }, 'does not follow the schema'],
    [{ ...overTwo, aggregate: 'count', values: [] }, 'has no value'],
    [{ ...overTwo, aggregate: 'sum', of: 'total', field: 'tickets' }, 'Unknown column "total"'],
    [where('credit', 'less_than', { column: 'total', plus: 0 }), 'Unknown column "total"'],
    [where('owner', 'is', { variable: 'boss' }), 'does not follow the schema'],
  ])('%j is refused', (node, message) =>
    expect(read({ filters: [orders('some'), node], notUnderstood: '' })).toMatchObject({
      filters: [],
      issues: [{ path: [1], message: expect.stringContaining(message) }],
    }),
  )

  test('the model is told of them, but not of hidden columns or a variable’s value', () => {
    for (const part of [
      '"where"',
      '"aggregate"',
      '"plus"',
      '["me"]',
      '{"value":"late","label":"LATE"}',
    ])
      expect(instructions).toContain(part)
    expect(instructions + JSON.stringify(schema)).not.toMatch(/margin|sku|user-17/)
  })

  test('a table that has none of them is told of none', () => {
    const plain = createFilterPrompt(shop.slice(0, 2), context)
    expect(JSON.stringify(plain)).not.toMatch(/\\?"(where|aggregate|plus|variable)\\?"/)
  })
})

const TYPES = [
  'option',
  'multiOption',
  'text',
  'number',
  'date',
  'dateTime',
  'boolean',
  'time',
  'numberRange',
]
const fifty = (typeAt, optionCount) =>
  Array.from({ length: 50 }, (_, index) => ({
    id: `column_${index}`,
    type: typeAt(index),
    ...(/option/i.test(typeAt(index)) && {
      options: Array.from({ length: optionCount }, (_, n) => ({ value: `option_${index}_${n}` })),
    }),
  }))
const ofEveryType = fifty((index) => TYPES[index % TYPES.length], 12)
const fiveRelated = [0, 1, 2, 3, 4].map((index) => ({
  id: `related_${index}`,
  type: 'related',
  columns: fifty((index) => TYPES[index % TYPES.length], 90).slice(index * 10, index * 10 + 10),
}))

describe.each([
  ['of every type', ofEveryType],
  ['and five related ones', [...ofEveryType, ...fiveRelated]],
  ['with 40 options each', fifty(() => 'option', 40)],
  ['with 400 options each', fifty(() => 'multiOption', 400)],
])('for 50 columns %s', (_, entries) => {
  const list = columnsFromSchema(entries)
  const variables = { me: 'ann' }
  const KEYWORDS = [
    '$schema',
    '$defs',
    '$ref',
    'type',
    'enum',
    'anyOf',
    'items',
    'minItems',
    'properties',
    'required',
    'additionalProperties',
    'description',
  ]

  test.each([
    ['the prompt’s', () => createFilterPrompt(list, { variables }).schema],
    ['zod’s', () => z.toJSONSchema(forModels(list, { variables }))],
  ])('%s schema keeps to the providers’ documented rules', (_, make) => {
    const root = make()
    /** With each reference followed, which for a recursive schema would never end. */
    function partsOf(given, depth) {
      const schema = given.$ref ? root.$defs[given.$ref.split('/').at(-1)] : given
      const members = [...(schema.anyOf ?? []), ...(schema.items ? [schema.items] : [])]
      return [
        { schema, depth },
        ...members.flatMap((member) => partsOf(member, depth + (schema.items ? 1 : 0))),
        ...Object.values(schema.properties ?? {}).flatMap((member) => partsOf(member, depth + 1)),
      ]
    }
    const parts = partsOf(root, 0)
    const written = [...new Set(parts.map(({ schema }) => schema))]
    const values = written.flatMap((schema) => schema.enum ?? [])
    const names = written.flatMap(({ properties = {} }) => Object.keys(properties))

    expect(root.type).toBe('object')
    expect(KEYWORDS).toEqual(expect.arrayContaining([...new Set(written.flatMap(Object.keys))]))
    expect(written.filter(({ minItems }) => minItems > 1)).toEqual([])
    expect(written.filter(({ anyOf, type }) => anyOf && type)).toEqual([])
    for (const { properties, required, additionalProperties } of written.filter(
      ({ type }) => type === 'object',
    ))
      expect([required, additionalProperties]).toEqual([Object.keys(properties), false])
    expect(parts.filter(({ schema }) => schema.anyOf).length).toBeLessThanOrEqual(16)
    expect(Math.max(...parts.map(({ depth }) => depth))).toBeLessThanOrEqual(10)
    expect(values.length).toBeLessThanOrEqual(1000)
    expect(Math.max(...written.map((schema) => schema.enum?.length ?? 0))).toBeLessThanOrEqual(250)
    expect(names.length).toBeLessThanOrEqual(5000)
    expect([...names, ...values].join('').length).toBeLessThanOrEqual(120_000)
  })

  test('an unknown option is refused, also where no enum lists them', () => {
    const operator = 'is_any_of'
    const read = (value) =>
      createFilterPrompt(list).read({ filters: [where('column_45', operator, value)] })
    expect([read('option_45_3').issues, read('other').issues[0].reason]).toEqual([
      [],
      'unknownOption',
    ])
  })
})
