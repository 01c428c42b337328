import { readdirSync, readFileSync } from 'node:fs'
import { createColumnConfigHelper, createFilterStore } from 'filterbar/core'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import cases from '../../test/conformance/matching.json'
import { columns, context, idsOf, rows, where } from '../../test/table'

const storeWith = (options) =>
  createFilterStore({ data: rows, columnsConfig: columns, ...context, ...options })

describe.each(['development', 'production'])('in %s', (mode) => {
  beforeEach(() => vi.stubEnv('NODE_ENV', mode))

  test('every conformance case selects the same rows', () => {
    expect(cases.length).toBeGreaterThan(100)
    for (const { filters, context: own, ids } of cases) {
      const { filteredData } = storeWith({ defaultFilters: filters, ...own }).getSnapshot()
      expect(idsOf(filteredData)).toEqual(ids)
    }
  })

  test('faults in the filters are issues, with the nearest name', () => {
    const filters = [where('stauts', 'is', 'todo'), where('points', 'is', 'many')]
    const { issues } = storeWith({ defaultFilters: filters }).getSnapshot()
    expect(issues.map((issue) => issue.message)).toEqual([
      'Unknown column "stauts". Did you mean "status"?',
      'Points: "many" is not a number.',
    ])
  })

  test.each([
    [{ strategy: 'Client' }, 'strategy is "Client"'],
    [{ timeZone: 'Mars/Base' }, 'unknown time zone "Mars/Base"'],
    [{ weekStartsOn: 7 }, 'weekStartsOn is 7'],
    [{ now: 'soon' }, 'now is "soon"'],
    [{ locale: 'not a locale' }, 'is not a locale'],
    [{ data: { rows } }, 'data must be an array'],
    [{ columnsConfig: undefined }, 'columnsConfig must be an array'],
    [{ columnsConfig: [columns[0], columns[0]] }, 'the id "title"'],
    [{ columnsConfig: [createColumnConfigHelper().text().id('a')] }, 'End each builder'],
    [{ filters: [] }, 'without onFiltersChange'],
    [
      { filters: [], defaultFilters: [{ columnId: 'title' }], issues: [], onFiltersChange() {} },
      'were both given',
    ],
    [{ defaultFilters: 'status:todo' }, 'filters must be an array'],
  ])('a wrong option throws, and is named: %#', (options, message) => {
    expect(() => storeWith(options)).toThrow(message)
  })

  test('a wrong column setting throws', () => {
    const column = createColumnConfigHelper().number().id('a').operators(['iz'])
    expect(column.build).toThrow('Did you mean "is"?')
  })

  test('a wrong call of an action throws, and changes nothing', () => {
    const { actions, getSnapshot } = storeWith({
      defaultFilters: [{ not: where('status', 'is', 'todo') }],
    })
    const before = getSnapshot()
    expect(() => actions.setFilterValue('stauts', ['x'])).toThrow('Unknown column "stauts"')
    expect(() => actions.setFilterOperator('status', 'iz')).toThrow('no operator "iz"')
    expect(() => actions.remove({ columnId: 'status' })).toThrow('unknown criterion "columnId"')
    expect(() => actions.update([0], { values: [1] })).toThrow('a group has no operator or values')
    expect(getSnapshot()).toBe(before)
  })
})

test('no source file asks which build it is in', () => {
  const sources = readdirSync('src', { recursive: true }).filter((name) =>
    /(?<!\.test)\.tsx?$/.test(name),
  )
  expect(sources.length).toBeGreaterThan(100)
  expect(
    sources.filter((name) =>
      /NODE_ENV|import\.meta\.env/.test(readFileSync(`src/${name}`, 'utf8')),
    ),
  ).toEqual([])
})
