// @vitest-environment happy-dom
import { act, cleanup, render } from '@testing-library/react'
import fc from 'fast-check'
import {
  columnsFromSchema,
  createFilterStore,
  createHighlighter,
  FilterHighlight,
  filterRows,
  parseFilters,
} from 'filterbar'
import { afterEach, expect, test, vi } from 'vitest'
import { runs } from '../../test/runs'
import { foldText } from '../values/fold'

afterEach(cleanup)

const columns = columnsFromSchema([
  { id: 'text', type: 'text' },
  { id: 'exact', type: 'text', caseSensitive: true },
  { id: 'phone', type: 'text', format: 'phone' },
  { id: 'amount', type: 'number', searchable: true },
  { id: 'status', type: 'option', searchable: true, options: [{ value: 't', label: 'To do' }] },
])

function marked(query, column, text) {
  const { filters, issues } = parseFilters(query, columns)
  expect(issues).toEqual([])
  return createHighlighter(filters, columns)(column, text).reduceRight(
    (all, [start, end]) => `${all.slice(0, start)}[${all.slice(start, end)}]${all.slice(end)}`,
    text,
  )
}

test.each([
  ['text:brule', 'text', 'Crème [brûlé]e'],
  ['cafe', 'text', '[Cafe\u0301] au lait, [CAFÉ]'],
  ['strasse x', 'text', '[Straße] ﬁ[x]'],
  ['text:as', 'text', 'M[aß]'],
  ['text:"a b"', 'text', '  [a \u200b\n b] c'],
  ['"d\'arcy"', 'text', '👩‍💻 [D’Arcy]'],
  ['text:istanbul', 'text', 'İ [İstanbul]'],
  ['text:ガス', 'text', '都市[ｶﾞｽ]'],
  ['text:محمد', 'text', 'يا [مُحَمَّد]'],
  ['text:aa', 'text', '[aaa]b'],
  ['text:starts_with(ab)', 'text', ' [ab] ab'],
  ['text:ends_with(ab)', 'text', 'ab [ab] '],
  ['text:is(ab)', 'text', 'ab ab'],
  ['text:like("%b_d%f")', 'text', '😀a[b😀d]e[f]'],
  ['text:like("%b%z")', 'text', 'abc'],
  ['exact:Ab', 'exact', 'ab [Ab]'],
  ['phone:5550100', 'phone', '(415) [555-0100] x'],
  ['2345', 'amount', '$1[2,345]'],
  ['do', 'status', 'To [do]'],
  ['-text:a ~text:b exact:c', 'text', 'abc'],
  ['-(-text:a OR text:b)', 'text', '[a]b'],
])('%s marks %s as %j', (query, column, expected) => {
  expect(marked(query, column, expected.replace(/[[\]]/g, ''))).toBe(expected)
})

test('a cell has a mark exactly when it matches, and each mark holds what was looked for', () => {
  const letters = [..."aAsße é\u0301\u200bİıﬁfΣς’'ｶﾞㄱㅏ가…\n", '😀', '¨']
  const textOf = (maxLength) =>
    fc.array(fc.constantFrom(...letters), { minLength: 1, maxLength }).map((all) => all.join(''))
  const operators = fc.constantFrom('contains', 'starts with', 'ends with', 'is')
  fc.assert(
    fc.property(textOf(12), textOf(2), operators, (text, word, operator) => {
      fc.pre(foldText(word) !== '')
      const filters = [{ columnId: 'text', operator, values: [word] }]
      const ranges = createHighlighter(filters, columns)('text', text)
      expect(ranges.length > 0).toBe(filterRows([{ text }], filters, columns).length > 0)
      for (const range of ranges) expect(foldText(text.slice(...range))).toContain(foldText(word))
    }),
    runs(4000),
  )
})

test('an unknown column is named', () => {
  expect(() => createHighlighter([], columns)('txet', 'a')).toThrow('Did you mean "text"?')
})

test('FilterHighlight follows the filters, leaves locks unmarked, and keeps text as text', () => {
  const lockedFilters = [{ columnId: 'text', operator: 'contains', values: ['b'] }]
  const { actions } = createFilterStore({ data: [], columnsConfig: columns, lockedFilters })
  const { container } = render(
    <FilterHighlight actions={actions} column="text">
      {'<b>É</b>'}
    </FilterHighlight>,
  )
  expect(container.innerHTML).toBe('&lt;b&gt;É&lt;/b&gt;')
  act(() => actions.setFilterValue('text', ['e<']))
  expect(container.innerHTML).toBe('&lt;b&gt;<mark data-filterbar="mark">É&lt;</mark>/b&gt;')
})

test('a long cell is split into characters a little at a time, and none is cut', () => {
  const segment = vi.spyOn(Intl.Segmenter.prototype, 'segment')
  const piece = '👍🏽 Crème 🇩🇪🇫🇷 👨‍👩‍👧x'
  const text = piece.repeat(300)
  for (const [typed, shown] of [
    ['creme', 'Crème'],
    ['👍', '👍🏽'],
    ['🇩', '🇩🇪'],
    ['👩', '👨‍👩‍👧'],
  ]) {
    const filters = [{ columnId: 'text', operator: 'contains', values: [typed] }]
    const ranges = createHighlighter(filters, columns)('text', text)
    expect(ranges.map((range) => text.slice(...range))).toEqual(Array(300).fill(shown))
  }
  expect(Math.max(...segment.mock.calls.map(([given]) => given.length))).toBeLessThanOrEqual(256)
})

test('one character may be very long', () => {
  const filters = [{ columnId: 'text', operator: 'contains', values: ['e'] }]
  const text = `ae${'\u0301'.repeat(1000)}b`
  expect(createHighlighter(filters, columns)('text', text)).toEqual([[1, 1002]])
})
