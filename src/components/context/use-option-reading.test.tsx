// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react'
import { createColumnConfigHelper, createFilterStore } from 'filterbar'
import { useState } from 'react'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { searchLabels } from '../base/search-labels.js'
import { Options } from '../list/choice-list.js'
import { ListProvider } from '../list/list-context.js'
import { Root } from '../parts/root.js'
import { useUi } from './filter-ui.js'
import { useOptionReading } from './use-option-reading.js'

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  // The page is never idle.
  vi.stubGlobal('requestIdleCallback', () => {})
})

afterEach(() => {
  cleanup()
  vi.useRealTimers()
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

function OptionSearch({ onPick }) {
  const [search, setSearch] = useState('')
  const reading = useOptionReading()
  const options = useUi().columns.flatMap((column) =>
    search && reading.isRead(column) ? column.getOptions() : [],
  )
  const choices = options.map(({ label }) => ({ key: label, label, onSelect: () => onPick(label) }))
  return (
    <div onKeyDownCapture={reading.finishBeforeKey}>
      <ListProvider
        label="Options"
        placeholder="Search"
        choices={searchLabels(choices, search)}
        search={search}
        onSearch={setSearch}
        status={reading.isDone ? 'done' : 'loading'}
      >
        <Options />
      </ListProvider>
    </div>
  )
}

const MANY = 40_000
const rowsUpTo = (size) => Array.from({ length: size }, (_, id) => ({ id }))
const shown = () => screen.queryAllByRole('option').map((row) => row.textContent)
const status = () => screen.getByRole('status').textContent
const press = (key, more) => fireEvent.keyDown(screen.getByRole('combobox'), { key, ...more })

function runTasksUntil(isReached) {
  for (let task = 0; task < 500 && !isReached(); task++)
    act(() => void vi.advanceTimersToNextTimer())
}

/** Types "do". The best match is in the last column, and each cell read moves the clock on. */
function search(size, more) {
  const reads = { action: 0, status: 0 }
  vi.spyOn(performance, 'now').mockImplementation(() => (reads.action + reads.status) / 100)
  const col = createColumnConfigHelper()
  const column = (id, labels) =>
    col
      .option()
      .id(id)
      .accessor((row) => ++reads[id] && labels[row.id % 2])
      .build()
  const columnsConfig = [column('action', ['undo', 'copy']), column('status', ['done', 'open'])]
  const store = createFilterStore({ data: rowsUpTo(size), columnsConfig, ...more })
  const onPick = vi.fn()
  const { unmount } = render(
    <Root actions={store.actions}>
      <OptionSearch onPick={onPick} />
    </Root>,
  )
  fireEvent.change(screen.getByRole('combobox'), { target: { value: 'do' } })
  const setRows = (data) => act(() => store.setOptions({ data, columnsConfig }))
  return { reads, onPick, unmount, setRows }
}

test('a key reads none of many rows, and options appear column by column', () => {
  const { reads } = search(MANY)
  expect([reads, shown(), status()]).toEqual([{ action: 0, status: 0 }, [], 'loading'])
  runTasksUntil(() => shown().length > 0)
  expect([shown(), status()]).toEqual([['undo'], 'loading'])
  expect(reads.status).toBeLessThan(MANY)
  runTasksUntil(() => status() === 'done')
  expect(shown()).toEqual(['done', 'undo'])
  // Two rows are read again, for the labels of their options.
  expect(reads).toEqual({ action: MANY + 2, status: MANY + 2 })
})

test.each([
  ['few rows', 100, {}],
  ["a server's page", MANY, { strategy: 'server' }],
])('the options of %s are there at once', (_, size, more) => {
  search(size, more)
  expect([shown(), status()]).toEqual([['done', 'undo'], 'done'])
})

const MOMENTS = {
  nothing: () => true,
  'one column': () => shown().length > 0,
  everything: () => status() === 'done',
}
test.each(
  Object.keys(MOMENTS).flatMap((moment) => [
    [moment, ['Enter'], 'done'],
    [moment, ['ArrowDown', 'Enter'], 'undo'],
    [moment, ['End', 'Enter'], 'undo'],
  ]),
)('with %s read, %j picks "%s"', (moment, keys, picked) => {
  const { onPick } = search(MANY)
  runTasksUntil(MOMENTS[moment])
  for (const key of keys) press(key)
  expect(onPick.mock.calls).toEqual([[picked]])
})

test('a letter, or an Enter that confirms composed text, waits for nothing', () => {
  const { reads } = search(MANY)
  press('n')
  press('Enter', { isComposing: true })
  expect(reads).toEqual({ action: 0, status: 0 })
})

test('rows that arrive late are read in slices, and later ones take no option away', () => {
  const { reads, setRows } = search(0)
  const rows = rowsUpTo(MANY)
  setRows(rows)
  expect([reads, status()]).toEqual([{ action: 0, status: 0 }, 'loading'])
  runTasksUntil(() => status() === 'done')
  setRows([...rows, { id: 0 }])
  expect([shown(), status()]).toEqual([['done', 'undo'], 'done'])
})

test('the reading stops when the list goes', () => {
  const { reads, unmount } = search(MANY)
  runTasksUntil(() => reads.action > 0)
  const before = { ...reads }
  unmount()
  vi.runAllTimers()
  expect(reads).toEqual(before)
})
