// @vitest-environment happy-dom
// An app's test runner takes `window` away when a file ends, and React then throws at any update.
import { fireEvent, render, renderHook, screen } from '@testing-library/react'
import { createFilterStore, FilterSearch, useDataTableFilters, useSavedViews } from 'filterbar'
import { expect, test, vi } from 'vitest'
import { queuedTasks } from '../../test/idle'
import { settled } from '../../test/scripted-table'
import { columns } from '../../test/table'
import { componentOnDemand } from './base/on-demand'
import { useWording } from './context/use-wording'

const messages = vi.hoisted(() => {
  let finish = (_module) => {}
  return { download: new Promise((resolve) => (finish = resolve)), finish }
})
vi.mock('../wording/issue-messages.js', () => messages.download)

async function errorsWithoutWindow(answer) {
  const errors = []
  const keep = (error) => errors.push(error.message)
  await queuedTasks()
  process.on('unhandledRejection', keep)
  vi.stubGlobal('window', undefined)
  answer()
  await vi.dynamicImportSettled()
  await queuedTasks()
  vi.unstubAllGlobals()
  process.off('unhandledRejection', keep)
  return errors
}

test.each(['resolve', 'reject'])('a part that has gone ignores its download: %s', async (end) => {
  let download = {}
  const Part = componentOnDemand(
    () => new Promise((resolve, reject) => (download = { resolve, reject })),
  )
  render(<Part />).unmount()
  expect(await errorsWithoutWindow(() => download[end](() => 'loaded'))).toEqual([])
})

test('a bar that has gone ignores the download of its messages', async () => {
  renderHook(() => useWording('fr', undefined)).unmount()
  expect(await errorsWithoutWindow(() => messages.finish({ ISSUE_MESSAGES: {} }))).toEqual([])
})

/** A function of the app's that ignores its signal, and the way to answer all calls of it. */
function slow() {
  const waiting = []
  return {
    ask: vi.fn(() => new Promise((resolve) => waiting.push(resolve))),
    answer(reply) {
      for (const resolve of waiting) resolve(reply)
    },
  }
}

test('saved views that have gone ignore their storage’s answer', async () => {
  const { ask, answer } = slow()
  const { actions } = createFilterStore({ columnsConfig: columns })
  const storage = { load: ask, save() {}, remove() {} }
  renderHook(() => useSavedViews(actions, { storage })).unmount()
  expect(ask).toHaveBeenCalled()
  expect(await errorsWithoutWindow(() => answer({}))).toEqual([])
})

const Search = (options) => <FilterSearch {...useDataTableFilters(options)} />

test('a search box that has gone ignores the names that it looked up', async () => {
  const { ask, answer } = slow()
  const columnsConfig = [
    { ...columns.find(({ id }) => id === 'status'), options: undefined, loadOptions: ask },
  ]
  const { unmount } = render(<Search data={[]} columnsConfig={columnsConfig} />)
  fireEvent.change(screen.getByRole('combobox'), { target: { value: 'status:late' } })
  fireEvent.keyDown(screen.getByRole('combobox'), { key: 'Enter' })
  await settled()
  unmount()
  expect(ask).toHaveBeenCalledWith(expect.objectContaining({ values: ['late'] }))
  ask.mockResolvedValue({ options: [] })
  expect(await errorsWithoutWindow(() => answer({ options: [] }))).toEqual([])
})
