// @vitest-environment happy-dom
import { cleanup, renderHook } from '@testing-library/react'
import { createFilterRequest, useServerTable } from 'filterbar'
import { afterEach, expect, test, vi } from 'vitest'
import { columns } from '../../test/table'

afterEach(() => {
  vi.unstubAllGlobals()
  cleanup()
  document.head.innerHTML = ''
})

const pathOf = ({ url }) => url.split('?')[0]

test.each(['GET', 'POST'])('a relative URL follows the page’s base, with %s', (method) => {
  const path = () => pathOf(createFilterRequest('api/rows', [], columns, { method }))
  expect(path()).toBe(`${location.origin}/api/rows`)
  document.head.innerHTML = '<base href="/app/">'
  expect(path()).toBe(`${location.origin}/app/api/rows`)
})

test('so does a relative source', async () => {
  document.head.innerHTML = '<base href="/app/">'
  const fetch = vi.fn(async () => Response.json({ rows: [], total: 0 }))
  vi.stubGlobal('fetch', fetch)
  renderHook(() => useServerTable({ source: 'api/rows', columnsConfig: columns }))
  await vi.waitFor(() => expect(fetch).toHaveBeenCalled())
  expect(pathOf(fetch.mock.calls[0][0])).toBe(`${location.origin}/app/api/rows`)
})

test('in a worker it follows the worker’s address', () => {
  vi.stubGlobal('document', undefined)
  vi.stubGlobal('location', { href: 'http://localhost/workers/rows.js' })
  expect(pathOf(createFilterRequest('api', [], columns))).toBe('http://localhost/workers/api')
})
