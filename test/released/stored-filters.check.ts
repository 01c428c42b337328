// @vitest-environment happy-dom
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { runs } from '../runs'
import { casesWith, columnsOf, hostileText, isUncorrected, rowsFor } from './cases'
import { stores } from './stores'
import { release, today } from './versions'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

/** What the release writes, and the filters that each version opens it as. */
async function reopened({ write, open }, { schema, state, context }) {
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
function selected(version, filters, { schema, state, context }) {
  const { createFilterIndex, filterRows } = version['filterbar/core']
  const [rows, columns] = [rowsFor(state), columnsOf(version, schema)]
  return [
    filterRows(rows, filters, columns, context),
    createFilterIndex(rows, columns, context).filter(filters),
  ].map((found) => found.map(({ id }) => id))
}

/** An OR group that is left alone in a state now stays inside an `and`, or it would read as "match any". */
function withBareOr(filters) {
  const [{ and: members = [], disabled } = {}] = filters
  return filters.length === 1 && !disabled && members.length === 1 && members[0].or
    ? members
    : filters
}

describe.each(Object.entries(stores))('%s', (name, store) => {
  test('selects the rows that it did', () =>
    fc.assert(
      fc.asyncProperty(casesWith(hostileText.filter(isUncorrected)), async (given) => {
        const { before, after, label } = await reopened(store, given)
        expect(selected(today, after, given), label).toEqual(selected(release, before, given))
      }),
      runs(100),
    ))

  // This covers what rows cannot show: disabled nodes, and text whose matches were corrected.
  test('holds the conditions that it did', () =>
    fc.assert(
      fc.asyncProperty(casesWith(hostileText), async (given) => {
        const { before, after, label } = await reopened(store, given)
        expect(name === 'state JSON, parsed' ? withBareOr(after) : after, label).toEqual(before)
      }),
      runs(100),
    ))
})
