// @vitest-environment happy-dom
import { cleanup } from '@testing-library/react'
import { afterEach, expect, test } from 'vitest'
import { mount, settled, TODO } from '../../../test/scripted-table'

afterEach(cleanup)

test('params are those of the rows on show, also while others load or have failed to', async () => {
  const { table, calls, answer, pick } = await mount({ defaultSort: '-points', weekStartsOn: 0 })
  expect([table().params, table().hrefFor('/csv')]).toEqual([undefined, undefined])
  await pick('todo')
  await answer({ rows: ['a'], total: 1 })
  const params = { filters: TODO, timeZone: 'UTC', weekStartsOn: 0, sort: '-points' }
  expect(table().params).toStrictEqual(params)

  await settled(() => table().filter.actions.removeAllFilters())
  expect(table().params).toStrictEqual(params)
  await settled(() => calls.at(-1).reject(new Error('offline')))
  expect(table().params).toStrictEqual(params)
  await settled(table().refresh)
  await answer({ rows: ['a', 'b'], total: 2 })
  expect(table().params.filters).toEqual([])
})

test('params have the locks, and no draft, faulty condition or edit that waits to be applied', async () => {
  const { table, answer } = await mount({
    manualApply: true,
    lockedFilters: TODO,
    defaultFilters: [
      { columnId: 'title', values: [] },
      { columnId: 'gone', values: ['x'] },
    ],
  })
  await answer({ rows: ['a'], total: 1 })
  await settled(() => table().filter.actions.setFilterValue('points', [1]))
  expect(table().params.filters).toEqual(TODO)
})

test('there are no params for rows that came before the filters could be read', async () => {
  const initialReply = { rows: ['a'], total: 1 }
  const { table } = await mount({ columnsConfig: [], defaultFilters: TODO, initialReply })
  expect([table().rows, table().params]).toEqual([['a'], undefined])
})

test('a link keeps its own parameters, and has ours in place of any by the same name', async () => {
  const { table, answer } = await mount()
  await answer({ rows: ['a'], total: 1 })
  expect(decodeURIComponent(table().hrefFor('../csv?org=7&filters=x#top', { except: [1] }))).toBe(
    '../csv?org=7&filters=[]&timeZone=UTC&weekStartsOn=1&sort=&except=[1]#top',
  )
})
