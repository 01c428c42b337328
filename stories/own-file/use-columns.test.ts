// @vitest-environment happy-dom
import { act, renderHook } from '@testing-library/react'
import { expect, test } from 'vitest'
import { settleColumn } from './settle-column.js'
import { useColumns } from './use-columns.js'

test.each([
  ['dateTime', []],
  ['text', ['day']],
])('a date column that becomes %s loses the filters of %j', async (type, wanted) => {
  const rows = [{ day: '25.12.2026' }]
  const inferred = [await settleColumn(rows, 'day')]
  const retyped = []
  const { result } = renderHook(() => useColumns(rows, inferred, (id) => retyped.push(id)))
  await act(() => result.current.correct('day', { type }))
  expect([result.current.columns[0].config.type, retyped]).toEqual([type, wanted])
})
