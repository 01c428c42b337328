import fc from 'fast-check'
import { createColumnConfigHelper, createFilterStore, filterRows } from 'filterbar/core'
import { expect, test } from 'vitest'
import { statesOf } from '../../test/arbitraries'
import { runs } from '../../test/runs'
import { columns, context, rows } from '../../test/table'

const col = createColumnConfigHelper()
const columnsConfig = [col.text().id('name').build(), col.option().id('kind').build()]
const node = (name, kind, ...children) => ({ name, kind, children })
const files = () => [
  node('src', 'folder', node('ui', 'folder', node('bar', 'code'), node('logo', 'image'))),
  node('docs', 'folder', node('guide', 'text')),
  node('build', 'code'),
]
const optionsFor = (data) => ({ data, columnsConfig, getSubRows: (row) => row.children })

function outline({ filteredData, getFilteredSubRows }, level = filteredData) {
  return level
    .map((row) => {
      const inner = outline({ getFilteredSubRows }, getFilteredSubRows(row))
      return inner ? `${row.name}(${inner})` : row.name
    })
    .join(' ')
}

test('a matching row shows under its parents, and only matching rows count', () => {
  const data = files()
  const store = createFilterStore(optionsFor(data))
  expect(store.getSnapshot().filteredData).toBe(data)
  expect(outline(store.getSnapshot())).toBe('src(ui(bar logo)) docs(guide) build')
  store.actions.setFilterValue('kind', ['code'])
  const snapshot = store.getSnapshot()
  expect(outline(snapshot)).toBe('src(ui(bar)) build')
  expect(snapshot.filteredData[0]).toBe(data[0])
  expect(snapshot.matchingRows.map(({ name }) => name)).toEqual(['bar', 'build'])
  expect(snapshot.count(snapshot.filters)).toBe(2)
  expect(Object.fromEntries(snapshot.columns[1].getFacetedUniqueValues())).toEqual({
    folder: 3,
    code: 2,
    image: 1,
    text: 1,
  })
  store.actions.setFilterValue('kind', ['folder'])
  expect(outline(store.getSnapshot())).toBe('src(ui) docs')
})

test('an inline getSubRows keeps the snapshot, and a new array shows a child that was added or moved', () => {
  const data = files()
  const store = createFilterStore(optionsFor(data))
  store.actions.setFilterValue('kind', ['code'])
  const before = store.getSnapshot()
  store.setOptions(optionsFor(data))
  expect(store.getSnapshot()).toBe(before)
  store.setOptions(optionsFor([...data]))
  expect(store.getSnapshot()).toBe(before)

  data[1].children.push(node('sample', 'code'))
  store.setOptions(optionsFor([...data]))
  expect(outline(store.getSnapshot())).toBe('src(ui(bar)) docs(sample) build')
  // The rows stay in the same order, and only their parents change.
  data[1].children.push(data[2])
  store.setOptions(optionsFor(data.slice(0, 2)))
  expect(outline(store.getSnapshot())).toBe('src(ui(bar)) docs(sample build)')
})

test('a row under two parents shows under both, and counts once', () => {
  const shared = node('bar', 'code')
  const store = createFilterStore(
    optionsFor([node('a', 'folder', shared), node('b', 'folder', shared), node('c', 'folder')]),
  )
  store.actions.setFilterValue('kind', ['code'])
  expect(outline(store.getSnapshot())).toBe('a(bar) b(bar)')
  expect(store.getSnapshot().matchingRows).toEqual([shared])
})

test('under the server strategy, the tree stays whole', () => {
  const store = createFilterStore({ ...optionsFor(files()), strategy: 'server' })
  store.actions.setFilterValue('kind', ['code'])
  expect(outline(store.getSnapshot())).toBe('src(ui(bar logo)) docs(guide) build')
})

test('a chain of 50,000 rows works; a cycle, or children that are no list, name the cause', () => {
  let chain = node('end', 'code')
  for (let depth = 0; depth < 50_000; depth++) chain = node('link', 'folder', chain)
  const store = createFilterStore(optionsFor([chain, node('other', 'text')]))
  store.actions.setFilterValue('kind', ['code'])
  expect(store.getSnapshot().filteredData.map(({ name }) => name)).toEqual(['link'])

  const loop = node('a', 'folder', node('b', 'folder'))
  loop.children[0].children.push(loop)
  expect(() => createFilterStore(optionsFor([loop]))).toThrow('is among its own sub-rows')
  expect(() => createFilterStore(optionsFor([{ children: 3 }]))).toThrow('must return an array')
})

test('any tree under any filter gives what a recursive search does', () => {
  const parentsOf = fc.tuple(...rows.map((_, place) => fc.integer({ min: -1, max: place - 1 })))
  fc.assert(
    fc.property(parentsOf, statesOf(columns), (parents, defaultFilters) => {
      const under = (row) => rows.filter((_, place) => parents[place] === rows.indexOf(row))
      const { filteredData, getFilteredSubRows } = createFilterStore({
        data: under(undefined),
        columnsConfig: columns,
        getSubRows: under,
        defaultFilters,
        ...context,
      }).getSnapshot()
      const matches = filterRows(rows, defaultFilters, columns, context)
      const shows = (row) => matches.includes(row) || under(row).some(shows)
      expect(filteredData).toEqual(under(undefined).filter(shows))
      for (const row of rows) expect(getFilteredSubRows(row)).toEqual(under(row).filter(shows))
    }),
    runs(150),
  )
})
