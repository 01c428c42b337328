import { randomUUID } from 'node:crypto'
import fc from 'fast-check'
import { columnsFromSchema, createFilterIndex, parseFilters } from 'filterbar/core'
import { geo } from 'filterbar/geo'
import { foldText, readFacets, toMongo, toMongoFacets } from 'filterbar/mongo'
import mongoose from 'mongoose'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { allowedOperators } from '../../../src/columns/operators'
import { cleanRows, contexts, statesOf } from '../../arbitraries'
import matching from '../../conformance/matching.json'
import { runs } from '../../runs'
import { columns, context, idsOf, rows, where } from '../../table'

const { Schema } = mongoose

beforeAll(() => mongoose.connect(process.env.MONGO_URL, { dbName: randomUUID() }))
afterAll(async () => {
  await mongoose.connection.dropDatabase()
  await mongoose.disconnect()
})

const modelOf = (definition) =>
  mongoose.model(randomUUID(), new Schema({ id: Number, ...definition }, { strictQuery: 'throw' }))
const found = async (model, query) => idsOf(await model.find(query).sort('id').lean())

describe('the conformance table', () => {
  const Item = modelOf({
    title: String,
    notes: String,
    titleFolded: String,
    notesFolded: String,
    status: String,
    priority: Number,
    labels: [String],
    points: Number,
    due: Date,
    dueText: String,
    created: Date,
    createdText: String,
    createdMs: Number,
    urgent: Boolean,
    opens: String,
    span: [Number],
  })
  const asNumber = (value) => (`${Number(value)}` === value ? Number(value) : undefined)
  const common = {
    title: { folded: 'titleFolded' },
    notes: { folded: 'notesFolded' },
    priority: { toValue: asNumber },
  }
  const layouts = [
    { ...common, due: { storage: 'date' } },
    {
      ...common,
      due: { name: 'dueText', storage: 'date' },
      created: { name: 'createdText', storage: 'iso' },
    },
    { ...common, due: { storage: 'date' }, created: { name: 'createdMs', storage: 'epoch-ms' } },
  ]

  // A Number cannot hold a whole number past 2^53, which has a test of its own.
  const states = statesOf(columns).filter((state) => !/"-?\d{16}"/.test(JSON.stringify(state)))

  async function load(data) {
    await Item.deleteMany({})
    await Item.insertMany(
      data.map((row) => ({
        ...row,
        titleFolded: row.title && foldText(row.title),
        notesFolded: row.notes && foldText(row.notes),
        dueText: row.due,
        createdText: row.created,
        createdMs: row.created && Date.parse(row.created),
      })),
    )
  }

  test.each([...layouts, { due: { storage: 'date' } }])('in layout %#', async (fields) => {
    await load(rows)
    for (const { filters, context: override, ids } of matching) {
      const query = toMongo(filters, columns, { ...context, ...override, fields })
      expect(await found(Item, query), JSON.stringify(filters)).toEqual(ids)
    }
  })

  test('every operator of every column is cast', () => {
    const untried = new Set(
      columns.flatMap((column) => allowedOperators(column).map(({ name }) => column.id + name)),
    )
    for (const filters of fc.sample(states, runs(2500))) {
      for (const fields of layouts)
        Item.find(toMongo(filters, columns, { ...context, fields })).cast()
      for (const { columnId, operator, disabled } of parseFilters(filters, columns).filters)
        if (!disabled) untried.delete(columnId + operator)
    }
    expect([...untried]).toEqual([])
  })

  test('random trees give the index’s rows', async () => {
    const edit = fc.tuple(states, fc.constantFrom(...layouts))
    const edits = fc.array(edit, { minLength: 25, maxLength: 25 })
    await fc.assert(
      fc.asyncProperty(cleanRows, edits, contexts, async (data, cases, own) => {
        await load(data)
        const index = createFilterIndex(data, columns, own)
        for (const [filters, fields] of cases) {
          const query = toMongo(filters, columns, { ...own, fields })
          expect(await found(Item, query), JSON.stringify(filters)).toEqual(
            idsOf(index.filter(filters)),
          )
        }
      }),
      { ...runs(10), endOnFailure: true },
    )
  })

  test('aggregate takes the counts', async () => {
    await load(rows)
    const options = { lockedFilters: [where('status', 'is', 'todo')], facets: ['status', 'points'] }
    const counts = await Item.aggregate(toMongoFacets([], columns, options))
    expect(readFacets(counts, columns)).toEqual({ status: { todo: 5, '': 0 }, points: [-0.01, 40] })
  })
})

async function oneField(column, schemaType, cells) {
  const config = columnsFromSchema([{ id: 'x', ...column }], [geo])
  const model = modelOf({ x: schemaType })
  await model.insertMany(cells.map((x, id) => ({ id, x })))
  const compile = (query, field) => {
    const { filters, issues } = parseFilters(query, config)
    expect(issues).toEqual([])
    return toMongo(filters, config, { timeZone: 'UTC', fields: { x: field } })
  }
  return { model, compile, ids: (query, field) => found(model, compile(query, field)) }
}

const OWNER = '65f0c0ffee65f0c0ffee65f0'

test.each([
  ['dateTime', 'Date', new Date(0)],
  ['boolean', 'Boolean', false],
  ['option', 'ObjectId', OWNER],
  ['option', 'UUID', '09190f70-3d30-11e5-8814-0f4df9a59c41'],
  ['option', 'Number', 0],
  ['option', 'Boolean', false],
  ['multiOption', ['ObjectId'], [OWNER]],
  ['multiOption', ['Number'], [0]],
  ['number', 'Number', 0],
  ['number', 'Int32', 0],
  ['number', 'BigInt', 0n],
  ['number', 'Decimal128', '0.5'],
])('"is empty" on a column of type %s, stored as %s', async (type, schemaType, cell) => {
  for (const cells of [undefined, { empty: ['N/A'] }]) {
    const { ids } = await oneField({ type, cells }, schemaType, [cell, null, undefined])
    expect(await ids('x:empty()')).toEqual([1, 2])
    expect(await ids('x:not_empty()')).toEqual([0])
  }
})

test('ids need toValue, or a value that is no id cannot be cast', async () => {
  const { ids } = await oneField({ type: 'option' }, 'ObjectId', [OWNER, null])
  const toValue = (value) => (/^[\da-f]{24}$/.test(value) ? value : undefined)
  expect(await ids(`x:${OWNER},junk`, { toValue })).toEqual([0])
  await expect(ids('x:junk')).rejects.toThrow('Cast to ObjectId failed')
})

test.each([
  ['Int32', '2.5'],
  ['Number', '9007199254740993'],
])('%s cannot hold %s, which find refuses and aggregate takes', async (schemaType, bound) => {
  const { model, compile, ids } = await oneField({ type: 'number' }, schemaType, [2, null])
  await expect(ids(`x:<${bound}`)).rejects.toThrow(`Cast to ${schemaType} failed`)
  expect(idsOf(await model.aggregate([{ $match: compile(`x:<${bound}`) }]))).toEqual([0])
})

test('searches of options and numbers, words for nothing and points are cast', async () => {
  const options = await oneField({ type: 'option', searchable: true }, 'Number', [12, 3])
  expect(await options.ids('2')).toEqual([0])
  const column = { type: 'number', searchable: true, cells: { empty: ['-999', 'N/A'] } }
  const numbers = await oneField(column, 'Number', [-999, 19, 3])
  expect(await numbers.ids('9')).toEqual([1])
  const text = await oneField({ type: 'text' }, 'String', ['Straße', 'Strafe'])
  expect(await text.ids('x:like(stra__e)')).toEqual([0])
  const points = await oneField({ type: 'geo' }, { lat: Number, lng: Number }, [
    { lat: 1, lng: 2 },
    { lat: 1, lng: 3 },
  ])
  expect(await points.ids('x:near(1,2,100)')).toEqual([0])
  expect(await points.ids('x:in_box(0,2.5,2,4)')).toEqual([1])
})
