// @vitest-environment happy-dom
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import { createFilterStore, Filter } from 'filterbar'
import { Editor, Menu } from 'filterbar/parts'
import { afterEach, expect, test, vi } from 'vitest'
import { columns, context, rows, where } from '../../../test/table'
import '../../../test/opened-layer'

afterEach(cleanup)

function show(children, defaultFilters) {
  const store = createFilterStore({
    data: rows,
    columnsConfig: columns,
    defaultFilters,
    ...context,
  })
  const inRoot = (parts) => <Filter.Root actions={store.actions}>{parts}</Filter.Root>
  const { rerender } = render(inRoot(children))
  return { filters: () => store.getSnapshot().filters, change: (parts) => rerender(inRoot(parts)) }
}

const choose = (name) => fireEvent.click(screen.getByRole('option', { name }))

test('a controlled menu asks to open and close, and shows what it is told', () => {
  const onOpenChange = vi.fn()
  const menu = (open) => (
    <Filter.Menu open={open} onOpenChange={onOpenChange}>
      <Filter.MenuTrigger />
      <Filter.MenuContent />
    </Filter.Menu>
  )
  const { change } = show(menu(false))
  fireEvent.click(screen.getByRole('button', { name: 'Filter' }))
  expect([screen.queryByRole('dialog'), onOpenChange.mock.calls]).toEqual([null, [[true]]])
  change(menu(true))
  fireEvent.keyDown(screen.getByRole('combobox'), { key: 'Escape' })
  expect(onOpenChange.mock.calls).toEqual([[true], [false]])
  expect(screen.getByRole('button', { name: 'Filter' }).dataset.state).toBe('open')
  change(menu(false))
  expect(screen.queryByRole('dialog')).toBeNull()
})

test('the menu’s pages take the app’s markup, and a choice closes the popover around them', () => {
  const { filters } = show(
    <Filter.Menu defaultOpen>
      <Filter.MenuContent>
        <Menu.Pages>
          <Menu.Columns>
            <h2>Filter by</h2>
            <Editor.List />
          </Menu.Columns>
          <Menu.Editor>
            <Editor.Content />
            <Menu.Back>All columns</Menu.Back>
          </Menu.Editor>
        </Menu.Pages>
      </Filter.MenuContent>
    </Filter.Menu>,
  )
  choose('Status')
  expect(screen.queryByText('Filter by')).toBeNull()
  fireEvent.click(screen.getByText('All columns'))
  screen.getByText('Filter by')
  choose('Urgent')
  choose(/Yes/)
  expect([filters(), screen.queryByRole('dialog')]).toEqual([[where('urgent', 'is', true)], null])
})

test('in no popover of ours, the pages call onClose, or else start over', () => {
  const onClose = vi.fn()
  const { change } = show(<Menu.Pages onClose={onClose} />)
  choose('Urgent')
  choose(/Yes/)
  expect(onClose).toHaveBeenCalledOnce()
  change(<Menu.Pages />)
  choose(/No/)
  screen.getByRole('option', { name: 'Status' })
})

test('a token’s popover takes the app’s contents, and can be controlled', () => {
  const contents = (
    <Editor.Root>
      <Editor.Content>
        <Editor.Checklist />
      </Editor.Content>
    </Editor.Root>
  )
  const { filters } = show(
    <Filter.Tokens>
      <Filter.Token>
        <Filter.TokenValue open contentProps={{ children: contents }} />
      </Filter.Token>
    </Filter.Tokens>,
    [where('status', 'is', 'todo')],
  )
  fireEvent.click(screen.getByRole('checkbox', { name: /Done/ }))
  expect(filters()).toEqual([where('status', 'is any of', 'todo', 'done')])
})
