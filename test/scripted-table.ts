import { act, renderHook } from '@testing-library/react'
import { useServerTable } from 'filterbar'
import { StrictMode } from 'react'
import { columns } from './table'

export const settled = (change = () => {}) => act(async () => void change())
export const TODO = [{ field: 'status', operator: 'is', values: ['todo'] }]
export const refusal = {
  code: 'unsupported',
  reason: 'x',
  params: {},
  path: [],
  message: 'Not so.',
}

/** In StrictMode, with every option inline, and a source that each test answers by hand. */
export async function mount(initialProps = {}, useMore = () => ({})) {
  const calls = []
  const hook = renderHook(
    (props) =>
      useServerTable({
        columnsConfig: columns.map((column) => ({ ...column })),
        timeZone: 'UTC',
        source: (params, { signal }) =>
          new Promise((resolve, reject) => calls.push({ params, signal, resolve, reject })),
        ...props,
        ...useMore(),
      }),
    { initialProps, wrapper: StrictMode },
  )
  await settled()
  return {
    ...hook,
    calls,
    table: () => hook.result.current,
    asked: () => calls.map(({ params }) => `${params.page}${params.counts ? ' counts' : ''}`),
    answer: (reply, call = calls.at(-1)) => settled(() => call.resolve(reply)),
    pick: (status) =>
      settled(() => hook.result.current.filter.actions.setFilterValue('status', [status])),
  }
}
