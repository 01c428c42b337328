import {
  columnsFromSchema,
  createFilterIndex,
  createFilterStore,
  filterRows,
  parseFilters,
} from 'filterbar/core'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import cellCases from '../../test/conformance/cells.json'
import facets from '../../test/conformance/facets.json'
import matching from '../../test/conformance/matching.json'
import { columns, context, idsOf, rows, where } from '../../test/table'

describe.each([
  ['UTC', 0],
  ['America/Los_Angeles', 480],
  ['Asia/Tehran', -210],
  ['Pacific/Kiritimati', -840],
])('with TZ=%s', (zone, offset) => {
  beforeEach(() => {
    vi.stubEnv('TZ', zone)
    expect(new Date('2026-01-01').getTimezoneOffset()).toBe(offset)
  })

  test('every matching case holds for the predicate and the index', () => {
    for (const { filters, context: override, ids } of matching) {
      const own = { ...context, ...override }
      const label = JSON.stringify([filters, override])
      expect(idsOf(filterRows(rows, filters, columns, own)), label).toEqual(ids)
      const index = createFilterIndex(rows, columns, own)
      expect(idsOf(index.filter(filters)), label).toEqual(ids)
      expect(index.count(filters), label).toBe(ids.length)
    }
  })

  test('every facet case holds', () => {
    const index = createFilterIndex(rows, columns, context)
    for (const { filters, column, counts } of facets) {
      expect(Object.fromEntries(index.facets(filters, column))).toEqual(counts)
    }
  })

  test('the time zone defaults to the runtime’s', () => {
    const midnight = Date.parse('2026-01-01') + offset * 60_000
    const data = [midnight - 1, midnight].map((created, id) => ({ id, created }))
    expect(idsOf(filterRows(data, [where('created', 'is', '2026-01-01')], columns))).toEqual([1])
  })
})

test.each(cellCases)(
  'cells: $what',
  ({ column, cells, query, context: given, rows: ids, issue }) => {
    const own = { timeZone: 'UTC', ...given }
    const columnsConfig = columnsFromSchema([column])
    const data = cells.map((x, id) => ({ id, x }))
    const { filters } = parseFilters(query, columnsConfig, own)
    const snapshot = createFilterStore({
      data,
      columnsConfig,
      defaultFilters: filters,
      ...own,
    }).getSnapshot()
    expect(idsOf(snapshot.filteredData)).toEqual(ids)
    expect(snapshot.issues.map(({ code }) => code)).toEqual(issue ? [issue] : [])
    expect(idsOf(filterRows(data, filters, columnsConfig, own))).toEqual(ids)
  },
)
