// @vitest-environment happy-dom
import { act, cleanup, renderHook } from '@testing-library/react'
import { createColumnConfigHelper, defineOperator, useDataTableFilters } from 'filterbar'
import { createTSTOptions } from 'filterbar/tanstack'
import { StrictMode } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { versions } from '../../../test/tanstack-versions'

afterEach(cleanup)

const isKnown = defineOperator({
  name: 'is known',
  arity: 'none',
  testAsync: async (_, rows) => rows,
})
const col = createColumnConfigHelper()
const columnsConfig = [
  col.text().id('name').extraOperators([isKnown]).build(),
  col.option().id('kind').build(),
  col.option().id('by.team').build(),
]
const defs = [
  { accessorKey: 'name' },
  { accessorKey: 'kind' },
  { accessorKey: 'by.team' },
  { id: 'initial', accessorFn: (row) => row.name?.[0] },
]
const node = (name, kind, team, ...children) => ({ name, kind, by: { team }, children })
const files = [
  node(
    'src',
    'folder',
    'web',
    node('ui', 'folder', 'web', node('bar', 'code', 'web'), node('logo', 'image', 'art')),
  ),
  node('docs', 'folder', 'web', node('guide', 'text', 'web')),
  node('build', 'code', 'ops'),
]
const getSubRows = (row) => row.children
const initialState = { expanded: true }

describe.each(versions)('TanStack Table $version', ({ useTable, own }) => {
  function mount(hookOptions, tableOptions) {
    const { result } = renderHook(
      () => {
        const filter = useDataTableFilters({ data: files, columnsConfig, ...hookOptions })
        const table = useTable({
          data: files,
          columns: defs,
          initialState,
          ...tableOptions,
          ...createTSTOptions(filter, own),
        })
        const names = table
          .getRowModel()
          .rows.map((row) => '.'.repeat(row.depth) + row.original.name)
        return { ...filter, table, shown: names.join(' ') }
      },
      { wrapper: StrictMode },
    )
    const choose = (column, ...values) =>
      act(async () => result.current.actions.setFilterValue(column, values))
    const countsOf = (id) =>
      Object.fromEntries(result.current.table.getColumn(id).getFacetedUniqueValues())
    return { result, choose, countsOf }
  }

  describe('tree data', () => {
    test.each([
      [{ getSubRows }, { getSubRows }, 'src .ui ..bar build'],
      [{ getSubRows }, { getSubRows, filterFromLeafRows: true }, 'src .ui ..bar build'],
      [{ getSubRows }, { getSubRows, maxLeafRowFilterDepth: 1 }, 'src .ui ..bar ..logo build'],
      [{ getSubRows }, {}, 'src build'],
      [{}, { getSubRows }, 'build'],
    ])('%#: a matching child shows under its parents', async (hook, table, shown) => {
      const { result, choose } = mount(hook, table)
      await choose('kind', 'code')
      expect(result.current.shown).toBe(shown)
    })

    test('filterFromLeafRows alone finds the children, and says what the bar’s counts need', async () => {
      const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
      const { result, choose } = mount({}, { getSubRows, filterFromLeafRows: true })
      await choose('kind', 'code')
      expect(result.current.shown).toBe('src .ui ..bar build')
      // The warning is given once in a page's life, which here is for the first version.
      if (own.getFilteredRowModel)
        expect(warn.mock.calls).toEqual([[expect.stringContaining('getSubRows')]])
    })

    test('a parent knows only the children on show, also in its cells and when selected', async () => {
      const { result, choose } = mount({ getSubRows }, { getSubRows })
      await choose('kind', 'folder')
      const cellRow = (place) =>
        result.current.table.getRowModel().rows[place].getAllCells()[0].getContext().row
      expect([0, 1].map((place) => cellRow(place).getCanExpand())).toEqual([true, false])
      expect([cellRow(2).id, cellRow(2).index, cellRow(2).getValue('name')]).toEqual([
        '1',
        1,
        'docs',
      ])

      await choose('kind', 'code')
      await act(async () => cellRow(0).toggleSelected())
      const selected = result.current.table.getSelectedRowModel().flatRows
      expect(selected.map((row) => row.original.name).sort()).toEqual(['bar', 'src', 'ui'])
      expect(cellRow(1).getIsAllSubRowsSelected()).toBe(true)
      await act(async () => result.current.table.setExpanded({ 0: true }))
      expect(result.current.shown).toBe('src .ui build')
    })

    test('the table counts as the bar does', async () => {
      const { result, choose, countsOf } = mount({ getSubRows }, { getSubRows })
      await choose('by.team', 'art', 'ops')
      expect(countsOf('kind')).toEqual({ image: 1, code: 1 })
      expect(Object.fromEntries(result.current.columns[1].getFacetedUniqueValues())).toMatchObject(
        countsOf('kind'),
      )
    })
  })

  test.each([
    ['the same rows', files],
    ['copies', structuredClone(files)],
  ])('over %s, the table’s counts follow every filter but the column’s own', async (_, data) => {
    const { result, choose, countsOf } = mount({}, { data })
    await choose('kind', 'folder')
    expect([countsOf('kind'), countsOf('by_team')]).toEqual([{ folder: 2, code: 1 }, { web: 2 }])
    await choose('by.team', 'ops')
    expect([countsOf('kind'), countsOf('by_team')]).toEqual([{ code: 1 }, { web: 2 }])
    await choose('by.team', 'web')
    expect(countsOf('initial')).toEqual({ s: 1, d: 1 })
    await act(async () => result.current.actions.removeAllFilters())
    await act(async () => result.current.table.setColumnFilters([{ id: 'name', value: 'u' }]))
    if (own.getFilteredRowModel) expect(countsOf('kind')).toEqual({ code: 1 })
  })

  describe('rows that the hook was not given', () => {
    test.each([
      ['copies', files.map((row) => ({ ...row, extra: 1 })), 'src docs build', 'src docs'],
      ['copies in another order', structuredClone(files).reverse(), 'build docs src', 'docs src'],
      ['some of the rows', files.slice(1), 'docs build', 'docs'],
      ['more rows', [...files, node('new', 'folder')], 'src docs build new', 'src docs new'],
    ])('%s are tested by their own cells', async (_, data, all, folders) => {
      const { result, choose } = mount({}, { data })
      expect(result.current.shown).toBe(all)
      await choose('kind', 'folder')
      expect(result.current.shown).toBe(folders)
    })

    test.each([
      [
        'without the cell',
        files.slice(1).map(({ name }) => ({ name })),
        'kind',
        'is not',
        ['code'],
      ],
      [
        'with other values',
        files.map((row) => ({ ...row, kind: row.kind.toUpperCase() })),
        'kind',
        'is',
        ['code'],
      ],
      [
        'with some other values',
        files.slice(1).map((row) => ({ ...row, kind: row.kind.replace('code', 'Code') })),
        'kind',
        'is',
        ['code'],
      ],
      ['under an async operator', structuredClone(files), 'name', 'is known', []],
    ])('copies %s throw, and name the fix', (_, data, columnId, operator, values) => {
      vi.spyOn(console, 'error').mockImplementation(() => {})
      expect(() => mount({ defaultFilters: [{ columnId, operator, values }] }, { data })).toThrow(
        'Give the hook and the table the same data',
      )
    })
  })
})
