// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react'
import { createFilterStore, FilterViews } from 'filterbar'
import { afterEach, expect, test } from 'vitest'
import { columns, rows, where } from '../../../test/table'
import '../../../test/opened-layer'
import './view-list'

afterEach(cleanup)

const GONE =
  '“Mine” was not changed, because it is no longer there. It may have been deleted in another tab.'
const press = (name) => act(async () => fireEvent.click(screen.getByRole('button', { name })))
const message = () => screen.getAllByRole('status').at(-1).textContent
const type = (name, value) =>
  fireEvent.change(screen.getByRole('textbox', { name }), { target: { value } })

/** The popover is open, and the view "Mine" is modified. */
async function openViews() {
  const filters = [{ field: 'status', operator: 'is', values: ['todo'] }]
  const texts = { a: JSON.stringify({ version: 1, name: 'Mine', filters }) }
  const listeners = new Set<() => void>()
  const storage = {
    load: () => texts,
    save: (id, text) => void Object.assign(texts, { [id]: text }),
    remove: (id) => void Reflect.deleteProperty(texts, id),
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
  }
  const defaultFilters = [where('status', 'is', 'todo')]
  const store = createFilterStore({ data: rows, columnsConfig: columns, defaultFilters })
  await act(async () => render(<FilterViews actions={store.actions} storage={storage} />))
  act(() => store.actions.setFilterValue('points', [1]))
  await press(/^Mine/)
  await screen.findByRole('button', { name: 'Rename Mine' })
  return { texts, storage, report: () => act(async () => listeners.forEach((call) => void call())) }
}

test('renaming a view that another tab has deleted says so', async () => {
  const { texts, storage } = await openViews()
  await press('Rename Mine')
  type('View name', 'Ours')
  storage.remove('a')
  await act(async () => fireEvent.click(screen.getAllByRole('button', { name: 'Save' })[0]))
  expect([message(), texts]).toEqual([GONE, {}])
})

test('so does a deletion that is reported while the new name is being typed', async () => {
  const { storage, report } = await openViews()
  await press('Rename Mine')
  storage.remove('a')
  await report()
  expect(message()).toBe(GONE)
})

test('so does saving over it, until the filters are saved as a new view', async () => {
  const { texts, storage } = await openViews()
  storage.remove('a')
  await press('Save changes to Mine')
  expect([message(), texts]).toEqual([GONE, {}])
  type('Save as a new view', 'Again')
  await press('Save')
  expect(message()).toBe('')
  expect(JSON.parse(Object.values(texts)[0]).filters).toHaveLength(2)
})

test('a change that was saved is not taken back when the view goes later', async () => {
  const { storage, report } = await openViews()
  await press('Save changes to Mine')
  await press('Rename Mine')
  type('View name', 'Ours')
  await act(async () => fireEvent.click(screen.getAllByRole('button', { name: 'Save' })[0]))
  storage.remove('a')
  await report()
  expect(message()).toBe('')
})

test('deleting a view here says nothing, also after a change that could not be saved', async () => {
  const { storage } = await openViews()
  storage.save = () => Promise.reject(new Error('offline'))
  await press('Save changes to Mine')
  await press('Delete Mine')
  await press('Delete')
  expect(message()).toBe('')
})
