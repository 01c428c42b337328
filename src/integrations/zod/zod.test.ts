import { initTRPC } from '@trpc/server'
import Ajv from 'ajv/dist/2020'
import fc from 'fast-check'
import { columnsFromSchema, toFilterJSON, toSchema } from 'filterbar/core'
import { columnsFromZod, filtersSchema } from 'filterbar/zod'
import { parseAsJson } from 'nuqs/server'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import * as z3 from 'zod/v3'
import { statesOf } from '../../../test/arbitraries'
import related from '../../../test/conformance/related.json'
import { runs } from '../../../test/runs'
import { columns, where } from '../../../test/table'

const schema = filtersSchema(columns)
const state = [where('points', 'is greater than', 5)]

describe('filtersSchema', () => {
  test('inside zod 3 it names the fix', async () => {
    const fix = 'Move to zod 4, or give the field z.unknown()'
    for (const filters of [schema, schema.optional(), schema.describe('Filters').default([])]) {
      expect(z.object({ filters }).parse({ filters: 'points:>5' })).toEqual({ filters: state })
      expect(() => z3.object({ filters }).parse({ filters: 'points:>5' })).toThrow(fix)
      expect(() => z3.union([z3.null(), filters]).parse('points:>5')).toThrow(fix)
      await expect(z3.union([z3.null(), filters]).parseAsync('points:>5')).rejects.toThrow(fix)
    }
  })

  test('its JSON Schema admits related rows and compared columns, and no unknown inner column', () => {
    const shop = columnsFromSchema(related.columns)
    const withRelated = filtersSchema(shop)
    const isValid = new Ajv({ strict: false }).compile(z.toJSONSchema(withRelated, { io: 'input' }))
    for (const { name, filters } of related.cases.filter(({ issue }) => !issue))
      expect(isValid(toFilterJSON(withRelated.parse(filters), shop)), name).toBe(true)
    const unknown = [{ field: 'nope', operator: 'equals', values: [1] }]
    expect(isValid([{ field: 'orders', operator: 'some', where: unknown }])).toBe(false)
  })

  test('validates tRPC input', async () => {
    const t = initTRPC.create()
    const list = t.procedure
      .input(z.object({ filters: schema }))
      .query(({ input }) => input.filters)
    const caller = t.createCallerFactory(t.router({ list }))({})
    expect(await caller.list({ filters: toFilterJSON(state, columns) })).toEqual(state)
    await expect(caller.list({ filters: 'pionts:5' })).rejects.toMatchObject({
      code: 'BAD_REQUEST',
    })
  })

  test('reads a server action’s form field, and places its issues', () => {
    const form = z.object({ filters: schema })
    expect(form.parse({ filters: 'points:>5' })).toEqual({ filters: state })
    expect(form.safeParse({ filters: 'a pionts:5' }).error.issues).toMatchObject([
      { path: ['filters', 1], message: 'Unknown column "pionts". Did you mean "points"?' },
    ])
  })

  test('works in nuqs’s parseAsJson', () => {
    const parser = parseAsJson(schema)
    expect(parser.parse(parser.serialize(state))).toEqual(state)
    expect(parser.parse('[{"field":"gone"}]')).toBeNull()
  })

  test.each(['input', 'output'])('its %s JSON Schema admits all that toFilterJSON writes', (io) => {
    const open = columnsFromSchema(toSchema(columns).map(({ options: _, ...column }) => column))
    const validate = new Ajv().compile(
      z.toJSONSchema(z.object({ filters: filtersSchema(open) }), { io }),
    )
    fc.assert(
      fc.property(statesOf(open), (filters) => validate({ filters: toFilterJSON(filters, open) })),
      runs(300),
    )
    expect(validate({ filters: [{ not: { field: 'gone', operator: 'is', values: ['a'] } }] })).toBe(
      false,
    )
  })

  test('its JSON Schema has each column’s own operators and options', () => {
    const validate = new Ajv().compile(z.toJSONSchema(schema))
    const admits = (field, operator, ...values) => validate([{ field, operator, values }])
    expect(admits('status', 'is', 'todo')).toBe(true)
    expect(admits('status', 'is', 'nope')).toBe(false)
    expect(admits('status', 'contains', 'todo')).toBe(false)
    expect(admits('points', 'between', 1)).toBe(false)
  })

  test('for structured output, every key is required', () => {
    const objects = []
    JSON.stringify(
      z.toJSONSchema(filtersSchema(columns, { structuredOutput: true })),
      (_, part) => {
        if (part?.type === 'object') objects.push(part)
        return part
      },
    )
    expect(objects.length).toBeGreaterThan(columns.length)
    for (const { properties, required, additionalProperties } of objects) {
      expect([required, additionalProperties]).toEqual([Object.keys(properties), false])
    }
  })
})

test('columnsFromZod gives a column for each field that has a type', () => {
  const Row = z.object({
    title: z.string().meta({ title: 'Summary' }).nullable(),
    email: z.email(),
    site: z.string().url(),
    status: z.enum(['a', 'b']).default('a'),
    size: z.union([z.literal(1), z.literal(2)]),
    tags: z.array(z.string()),
    flags: z.set(z.enum(['x'])),
    points: z.int().min(0).max(8).optional(),
    count: z.int(),
    big: z.bigint(),
    done: z.boolean(),
    due: z.iso.date(),
    at: z.iso.datetime(),
    seen: z.coerce.date(),
    opens: z.iso.time(),
    span: z.tuple([z.number(), z.number()]),
    owner: z.object({ name: z.string() }).nullable(),
    blob: z.record(z.string(), z.string()),
    get parent() {
      return Row.optional()
    },
  })
  const derived = toSchema(columnsFromZod(Row))
  expect(derived.map(({ id, type }) => `${id}:${type}`).join(' ')).toBe(
    'title:text email:text site:text status:option size:option tags:multiOption flags:multiOption points:number count:number big:number done:boolean due:date at:dateTime seen:dateTime opens:time span:numberRange owner.name:text',
  )
  expect(derived.slice(0, 4)).toMatchObject([
    { displayName: 'Summary' },
    { format: 'email' },
    { format: 'url' },
    { options: [{ value: 'a' }, { value: 'b' }] },
  ])
  expect(derived.slice(7, 9)).toEqual([
    { id: 'points', type: 'number', displayName: 'Points', min: 0, max: 8 },
    { id: 'count', type: 'number', displayName: 'Count' },
  ])
  expect(() => columnsFromZod(z.string())).toThrow('needs a zod 4 object schema')
})

test('a number that a JSON parser may have rounded is refused', () => {
  const input = JSON.parse('[{"field":"points","values":[9007199254740993]}]')
  expect(filtersSchema(columns).safeParse(input).error.issues[0].message).toContain(
    'may have lost digits',
  )
})
