import { columnsFromSchema, parseFilters, toQuery } from 'filterbar/core'
import { foldText } from 'filterbar/sql'
import { expect, test } from 'vitest'
import { localViewStorage } from '../src/views/storage'
import { readView } from '../src/views/view-format'
import shop from './conformance/related.json'
import related from './fixtures/related.json'
import second from './fixtures/release-0.2.json'
import stored from './fixtures/version-1.json'
import { columns } from './table'

// What users have stored must open, whole, in every later release. Add fixtures; never change one.

test.each([...stored.filters, ...second.filters])('$link', ({ link, json, state }) => {
  for (const input of [new URLSearchParams(link).get('filters'), json, state]) {
    expect(parseFilters(input, columns)).toEqual({ filters: state, issues: [] })
  }
})

test.each(related)('$query', ({ query, json, state }) => {
  for (const input of [query, json, state]) {
    const read = parseFilters(input, columnsFromSchema(shop.columns))
    expect(read).toEqual({ filters: state, issues: [] })
  }
})

test('a saved view, under its localStorage key', () => {
  const key = 'filterbar:view:my%20table:a1'
  globalThis.localStorage = { length: 1, key: () => key, getItem: () => stored.view }
  const view = readView('a1', localViewStorage('my table').load().a1)
  expect([view.name, toQuery(parseFilters(view.filters, columns).filters, columns)]).toEqual([
    'Open bugs',
    'status:todo,doing labels:bug',
  ])
})

test('foldText gives what 0.2 stored in folded columns', () => {
  expect(second.folds.map(({ text }) => ({ text, folded: foldText(text) }))).toEqual(second.folds)
})
