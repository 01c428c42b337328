// @vitest-environment happy-dom
import { cleanup, renderHook } from '@testing-library/react'
import { createColumnConfigHelper, useDataTableFilters } from 'filterbar'
import { createTSTColumns, createTSTFilters } from 'filterbar/tanstack'
import { useMemo } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { versions } from '../../../test/tanstack-versions'

afterEach(cleanup)

const col = createColumnConfigHelper()
const columnsConfig = [col.text().id('name').build(), col.number().id('size.kb').build()]
const data = [
  { name: 'Ada', size: { kb: 1 } },
  { name: 'Dan', size: { kb: 2 } },
  { name: 'Dave', size: { kb: 3 } },
]
const name = (text) => ({ columnId: 'name', operator: 'contains', values: [text] })
const under3 = { columnId: 'size.kb', operator: 'is less than', values: [3] }
const size = { accessorKey: 'size.kb' }
const startsWith = (row, id, filter) => row.getValue(id).toLowerCase().startsWith(filter.values[0])

describe.each(versions)('TanStack Table $version', ({ useTable, own }) => {
  function namesUnder(defs, defaultFilters, { equips = true, more = [] } = {}) {
    const { result } = renderHook(() => {
      const { filters, columns: configs } = useDataTableFilters({
        data,
        columnsConfig,
        defaultFilters,
      })
      const columnFilters = useMemo(() => [...createTSTFilters(filters), ...more], [filters])
      const columns = useMemo(
        () => (equips ? createTSTColumns({ columns: defs, configs }) : defs),
        [configs],
      )
      return useTable({ ...own, data, columns, state: { columnFilters } })
    })
    return result.current
      .getRowModel()
      .rows.map((row) => row.original.name)
      .join(' ')
  }

  test('a dotted id on both sides', () => {
    // Once both spellings are in use, TanStack logs the one that a table lacks.
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const defs = [{ accessorKey: 'name' }, { id: 'size.kb', accessorFn: (row) => row.size.kb }]
    expect(namesUnder(defs, [under3])).toBe('Ada Dan')
    expect(namesUnder([defs[0], size], [under3])).toBe('Ada Dan')
  })

  test('with enableColumnFilter: false, a column’s own filterFn decides its conditions', () => {
    const defs = [{ accessorKey: 'name', enableColumnFilter: false, filterFn: startsWith }, size]
    expect(namesUnder(defs, [name('da')])).toBe('Dan Dave')
    expect(namesUnder(defs, [name('da'), under3])).toBe('Dan')
    expect(namesUnder(defs, [name('d'), name('dav')])).toBe('Dave')
    expect(namesUnder(defs, [{ or: [name('dav'), { not: { or: [name('d'), name('x')] } }] }])).toBe(
      'Ada Dave',
    )
  })

  test('it may be wider than ours', () => {
    const defs = [{ accessorKey: 'name', enableColumnFilter: false, filterFn: () => true }, size]
    expect(namesUnder(defs, [name('zz'), under3])).toBe('Ada Dan')
  })

  test('with enableColumnFilter: false and no filterFn, the bar’s conditions still apply', () => {
    expect(
      namesUnder([{ accessorKey: 'name', enableColumnFilter: false }, size], [name('v')]),
    ).toBe('Dave')
  })

  test('a filterFn set by hand gets its column’s condition', () => {
    const defs = [{ accessorKey: 'name', filterFn: startsWith }]
    expect(namesUnder(defs, [name('da')], { equips: false })).toBe('Dan Dave')
  })

  test('the table’s own filter on a column goes to that column’s own filterFn', () => {
    const defs = [
      { accessorKey: 'name', filterFn: (row, id, end) => row.getValue(id).endsWith(end) },
      size,
    ]
    expect(namesUnder(defs, [under3], { more: [{ id: 'name', value: 'n' }] })).toBe('Dan')
    expect(namesUnder(defs, [name('v')])).toBe('Dave')
  })
})
