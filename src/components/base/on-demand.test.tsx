// @vitest-environment happy-dom
import { act, cleanup, render, screen } from '@testing-library/react'
import { afterEach, expect, test } from 'vitest'
import { componentOnDemand } from './on-demand'

afterEach(cleanup)

test('a part is not mounted again when a second load of it ends', async () => {
  const loads = []
  const Part = componentOnDemand(() => new Promise((resolve) => loads.push(resolve)))
  const finishLoad = async () => act(async () => loads.shift()?.(() => <input />))
  render(<Part />).unmount()
  const { rerender } = render(<Part />)
  await finishLoad()
  rerender(<Part />)
  const field = screen.getByRole('textbox')
  await finishLoad()
  rerender(<Part />)
  expect(screen.getByRole('textbox')).toBe(field)
})

test('a download that fails says so, and the next mount tries again', async () => {
  const loads = [Promise.reject(new Error('offline')), Promise.resolve(() => 'loaded')]
  const Part = componentOnDemand(() => loads.shift())
  const { unmount } = render(<Part failure="failed" />)
  await screen.findByText('failed')
  unmount()
  render(<Part failure="failed" />)
  expect(await screen.findByText('loaded')).toBeTruthy()
})
