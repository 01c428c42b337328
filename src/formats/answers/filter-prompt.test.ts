import Ajv from 'ajv/dist/2020'
import { createFilterPrompt } from 'filterbar/ask'
import { columnsFromSchema, toQuery } from 'filterbar/core'
import { filtersSchema } from 'filterbar/zod'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { columns, context } from '../../../test/table'

const where = (field, operator, ...values) => ({ field, operator, values })
const done = where('status', 'is', 'done')
const prompt = createFilterPrompt(columns, context)
const forModels = (list) => z.object({ filters: filtersSchema(list, { structuredOutput: true }) })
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
  columnsFromSchema(
    Array.from({ length: 50 }, (_, index) => ({
      id: `column_${index}`,
      type: typeAt(index),
      ...(/option/i.test(typeAt(index)) && {
        options: Array.from({ length: optionCount }, (_, n) => ({ value: `option_${index}_${n}` })),
      }),
    })),
  )

describe.each([
  ['of every type', fifty((index) => TYPES[index % TYPES.length], 12)],
  ['with 40 options each', fifty(() => 'option', 40)],
  ['with 400 options each', fifty(() => 'multiOption', 400)],
])('for 50 columns %s', (_, list) => {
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
    ['the prompt’s', () => createFilterPrompt(list).schema],
    ['zod’s', () => z.toJSONSchema(forModels(list))],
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
