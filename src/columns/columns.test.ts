import {
  columnsFromSchema,
  createColumnConfigHelper,
  createFilterIndex,
  filterRows,
  toSchema,
} from 'filterbar/core'
import { describe, expect, test } from 'vitest'

const col = createColumnConfigHelper()

describe('the builder', () => {
  test('each step returns a new builder', () => {
    const base = col.number().id('a')
    expect(base.min(1).build().min).toBe(1)
    expect(base.build().min).toBeUndefined()
  })

  test.each([
    ['dueDate', 'Due date'],
    ['owner.first_name', 'Owner first name'],
    ['homeURL', 'Home URL'],
  ])('the id %s gives the name %s', (id, name) => {
    expect(col.text().id(id).build().displayName).toBe(name)
  })

  test('an id is a path, and inherited names are not cells', () => {
    const read = (id, row) => col.text().id(id).build().accessor(row)
    expect(read('a.b', { a: { b: 1 } })).toBe(1)
    expect(read('a.b', { 'a.b': 2 })).toBe(2)
    expect(read('a.b', { a: null })).toBeUndefined()
    expect(read('constructor', {})).toBeUndefined()
    expect(read('__proto__', JSON.parse('{"__proto__":"x"}'))).toBe('x')
  })

  test.each([
    [() => col.text().build(), 'has no id'],
    [() => col.text().id('*').build(), 'kept for free-text search'],
    [() => col.text().id('a').min(1).build(), 'column "a" is of type text, but min is for number'],
    [() => col.number().id('a').min(2).max(1).build(), 'min 2 above max 1'],
    [() => col.text().id('a').operators(['contain']).build(), 'Did you mean "contains"?'],
    [() => filterRows([], [], [col.text().id('a')]), 'End each builder with .build()'],
    [
      () => createFilterIndex([], [col.text().id('a').build(), col.number().id('a').build()]),
      'two columns have the id "a"',
    ],
  ])('a mistake names its fix: %#', (run, message) => {
    expect(run).toThrow(message)
  })
})

describe('schemas', () => {
  test('keep all that changes meaning, through JSON', () => {
    const schema = toSchema([
      col.text().id('sku').caseSensitive().searchable(false).operators(['is']).build(),
      col
        .option()
        .id('s')
        .options([{ value: 'a', label: 'A', icon: () => null }])
        .build(),
      col.number().id('n').min(0).max(9).build(),
    ])
    expect(schema).toStrictEqual([
      {
        id: 'sku',
        type: 'text',
        displayName: 'Sku',
        operators: ['is'],
        caseSensitive: true,
        searchable: false,
      },
      { id: 's', type: 'option', displayName: 'S', options: [{ value: 'a', label: 'A' }] },
      { id: 'n', type: 'number', displayName: 'N', min: 0, max: 9 },
    ])
    expect(toSchema(columnsFromSchema(JSON.parse(JSON.stringify(schema))))).toStrictEqual(schema)
  })

  test.each([
    [{}, 'expected a list of columns'],
    [[null], 'column at index 0: expected an object'],
    [[{ id: 'a', type: 'txt' }], 'column "a", type: expected one of text, number'],
    [[{ id: 'a', type: 'option', options: [{ label: 'x' }] }], 'column "a", options.0.value'],
    [
      [
        { id: 'a', type: 'text' },
        { id: 'a', type: 'text' },
      ],
      'two columns have the id "a"',
    ],
  ])('an invalid schema says where: %j', (schema, message) => {
    expect(() => columnsFromSchema(schema)).toThrow(message)
  })
})
