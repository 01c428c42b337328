// @vitest-environment happy-dom
import { act } from '@testing-library/react'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { runs } from '../runs'
import { columnsOf, generatorsOf, isUncorrected } from './cases'
import { stores, tableLink, withViews } from './stores'
import { releases, today } from './versions'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

/** What the release writes, and the filters that each version opens it as. */
async function reopened(release, { write, open }, { schema, state, context }) {
  const columns = columnsOf(release, schema)
  const stored = await write(release, state, columns, context)
  const before = await open(release, stored, columns, context)
  // What did not open whole in the release was never promised.
  fc.pre(before.issues.length === 0)
  const after = await open(today, stored, columnsOf(today, schema), context)
  const label = JSON.stringify(stored)
  expect(after.issues, label).toEqual([])
  return { before: before.filters, after: after.filters, label }
}

/** The rows that the predicate selects, and those that the index does. */
function selected(version, filters, rows, { schema, context }) {
  const { createFilterIndex, filterRows } = version['filterbar/core']
  const columns = columnsOf(version, schema)
  return [
    filterRows(rows, filters, columns, context),
    createFilterIndex(rows, columns, context).filter(filters),
  ].map((found) => found.map(({ id }) => id))
}

function withBareOr(filters) {
  const [{ and: members = [], disabled } = {}] = filters
  return filters.length === 1 && !disabled && members.length === 1 && members[0].or
    ? members
    : filters
}

describe.each(releases)('$version', async (release) => {
  const { casesWith, hostileText, rowsOf } = await generatorsOf(release)

  describe.each(Object.entries(stores))('%s', (name, store) => {
    test('selects the rows that it did', () =>
      fc.assert(
        fc.asyncProperty(
          casesWith(hostileText.filter((text) => isUncorrected(release, text))),
          async (given) => {
            const { before, after, label } = await reopened(release.modules, store, given)
            const rows = rowsOf(given.state)
            expect(selected(today, after, rows, given), label).toEqual(
              selected(release.modules, before, rows, given),
            )
          },
        ),
        runs(100),
      ))

    // This covers what rows cannot show: disabled nodes, and text whose matches were corrected.
    test('holds the conditions that it did', () =>
      fc.assert(
        fc.asyncProperty(casesWith(hostileText), async (given) => {
          const { before, after, label } = await reopened(release.modules, store, given)
          const wasBare = release.parsesBareOr && name === 'state JSON, parsed'
          expect(wasBare ? withBareOr(after) : after, label).toEqual(before)
        }),
        runs(100),
      ))
  })

  test('opens a view that holds table state, and drops only that state when it writes', async () => {
    const schema = [{ id: 'title', type: 'text', source: 'title' }]
    const filters = [{ columnId: 'title', type: 'text', operator: 'contains', values: ['a'] }]
    const customState = { value: 'compact', onChange() {}, parse: String }
    const stored = () => JSON.parse(Object.values(localStorage)[0])
    for (const action of ['rename', 'update']) {
      localStorage.clear()
      await withViews(
        today,
        columnsOf(today, schema),
        { defaultFilters: filters, customState },
        (hook) => act(() => hook.current.saved.create('Mine')),
      )
      const { tableState, ...rest } = stored()
      expect(tableState).toEqual({ custom: 'compact' })
      await withViews(release.modules, columnsOf(release.modules, schema), {}, async (hook) => {
        const [{ id }] = hook.current.saved.views
        expect(await act(async () => hook.current.saved.open(id))).toEqual([])
        expect([hook.current.filter.filters, hook.current.saved.problems]).toEqual([filters, []])
        await act(() => hook.current.saved[action](id, 'Mine'))
      })
      expect(stored()).toEqual(rest)
    }
  })

  test.runIf(release.modules['filterbar/nuqs'].useUrlTable)(
    'a table’s link keeps its page, size and sort',
    async () => {
      const paging = { page: 3, pageSize: 25, sort: '-due,title' }
      for (const prefix of ['', 'a_']) {
        const link = await tableLink.write(release.modules, paging, prefix)
        expect(await tableLink.open(today, link, prefix), link).toEqual(paging)
      }
    },
  )
})
