// @vitest-environment happy-dom
// An app's test runner takes `window` away when a file ends, and React then throws at any update.
import { render, renderHook } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { queuedTasks } from '../../test/idle'
import { componentOnDemand } from './base/on-demand'
import { useWording } from './context/use-wording'

const messages = vi.hoisted(() => {
  let finish = (_module) => {}
  return { download: new Promise((resolve) => (finish = resolve)), finish }
})
vi.mock('../wording/issue-messages.js', () => messages.download)

async function errorsWithoutWindow(finishDownload) {
  const errors = []
  const keep = (error) => errors.push(error.message)
  await queuedTasks()
  process.on('unhandledRejection', keep)
  vi.stubGlobal('window', undefined)
  finishDownload()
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
