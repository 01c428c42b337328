// @vitest-environment happy-dom
import { act, cleanup } from '@testing-library/react'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { mount, settled } from '../../../test/scripted-table'

beforeEach(() => vi.useFakeTimers())
afterEach(() => {
  cleanup()
  vi.useRealTimers()
})

const initialReply = { rows: ['first'], total: 1000 }

/** Six quick clicks on "Next", with a source that never looks at its signal. */
async function clickThrough() {
  const calls = []
  const source = ({ page }) =>
    new Promise((resolve, reject) => calls.push({ page, resolve, reject }))
  const mounted = await mount({ source, initialReply })
  for (const index of [1, 2, 3, 4, 5, 6]) await settled(() => mounted.table().setPageIndex(index))
  return { ...mounted, source, calls, pages: () => calls.map(({ page }) => page) }
}

test.each(['resolve', 'reject'])(
  'only the newest request follows one that must %s first',
  async (end) => {
    const { table, calls, pages } = await clickThrough()
    expect(pages()).toEqual([2])
    await settled(() => calls[0][end]({ rows: ['second'] }))
    expect([pages(), table().rows, table().error]).toEqual([[2, 7], ['first'], undefined])
    await settled(() => calls[1].resolve({ rows: ['seventh'] }))
    expect(table()).toMatchObject({ rows: ['seventh'], isLoading: false })
  },
)

test('a request that hangs holds up the next for a second, and no later one', async () => {
  const { table, calls, pages } = await clickThrough()
  await act(() => vi.advanceTimersByTimeAsync(1000))
  await settled(() => calls[1].resolve({ rows: ['seventh'] }))
  await settled(() => table().setPageIndex(7))
  expect(pages()).toEqual([2, 7, 8])
})

test('another source does not wait', async () => {
  const { source, rerender, pages } = await clickThrough()
  await settled(() => rerender({ source, sourceKey: 2 }))
  expect(pages()).toEqual([2, 1])
})

test('nothing is sent once the table has gone', async () => {
  const { unmount, pages } = await clickThrough()
  unmount()
  await vi.advanceTimersByTimeAsync(1000)
  expect(pages()).toEqual([2])
})

test('a source that takes the signal does not wait', async () => {
  const { table, asked } = await mount({ initialReply })
  for (const index of [1, 2, 3]) await settled(() => table().setPageIndex(index))
  expect(asked()).toEqual(['2', '3', '4'])
})
