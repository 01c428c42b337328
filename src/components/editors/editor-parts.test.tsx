// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react'
import { createColumnConfigHelper, createFilterStore, Filter } from 'filterbar'
import { Editor, Menu, useEditor } from 'filterbar/parts'
import { createRef } from 'react'
import { afterEach, expect, test, vi } from 'vitest'
import '../../../test/opened-layer'

afterEach(() => {
  cleanup()
  vi.restoreAllMocks()
})

const data = [
  { status: 'todo', points: 1, due: '2026-03-01', title: 'One' },
  { status: 'todo', points: 3, due: '2026-03-09', title: 'Two' },
  { status: 'done', points: 20_000, due: '2026-03-10', title: 'Three' },
]
const col = createColumnConfigHelper()
const options = [
  { value: 'todo', label: 'To do' },
  { value: 'done', label: 'Done' },
]
const columns = [
  col.option().id('status').options(options).build(),
  col.number().id('points').build(),
  col.date().id('due').build(),
  col.text().id('title').build(),
]

function show(children, { columnsConfig = columns, defaultFilters, ...rootProps } = {}) {
  const now = '2026-03-10T12:00:00Z'
  const store = createFilterStore({ data, columnsConfig, defaultFilters, now, timeZone: 'UTC' })
  const view = render(
    <Filter.Root actions={store.actions} {...rootProps}>
      {children}
    </Filter.Root>,
  )
  const titles = () => store.getSnapshot().filteredData.map(({ title }) => title)
  return { ...view, store, titles }
}

const editorOf = (column, pieces) => (
  <Editor.Root column={column}>
    <Editor.Content>{pieces}</Editor.Content>
  </Editor.Root>
)
const type = (field, value) => fireEvent.change(field, { target: { value } })
const enter = (field) => fireEvent.keyDown(field, { key: 'Enter' })
const partNames = (container) =>
  [...container.querySelector('[data-filterbar=editor]').children].map(
    (child) => child.dataset.filterbar,
  )

test('Editor.Root alone is a whole editor, which stays on the page and follows the filters', () => {
  const { titles, store } = show(<Editor.Root column="status" />)
  fireEvent.click(screen.getByRole('option', { name: 'To do 2' }))
  expect(titles()).toEqual(['One', 'Two'])
  act(() => store.actions.removeAllFilters())
  expect(screen.queryAllByRole('option', { checked: true })).toEqual([])
})

test('a list is put together in any order and markup, and its search still drives it', () => {
  const { titles, container } = show(
    editorOf('status', [
      <Editor.List key="list">
        <Editor.Item asChild>
          <p>
            <Editor.ItemCount />
            <Editor.ItemIndicator>✓</Editor.ItemIndicator>
            <Editor.ItemLabel />
          </p>
        </Editor.Item>
      </Editor.List>,
      <Editor.Search key="search" className="mine" placeholder="Find" />,
    ]),
  )
  const search = screen.getByPlaceholderText('Find')
  type(search, 'done')
  enter(search)
  expect(titles()).toEqual(['Three'])
  const row = container.querySelector('p[role=option][data-checked][data-highlighted]')
  expect(row.textContent).toBe(' 1✓Done')
  expect(search.getAttribute('aria-activedescendant')).toBe(row.id)
})

test('a list with no search takes the focus and the keys itself', () => {
  const { titles } = show(editorOf('status', <Editor.List />))
  const list = screen.getByRole('listbox')
  expect(list.tabIndex).toBe(0)
  fireEvent.keyDown(list, { key: 'ArrowDown' })
  enter(list)
  expect(titles()).toEqual(['Three'])
})

test.each([Editor.List, Editor.Checklist])('a function child gets each option (%#)', (List) => {
  const row = ({ label, count, checked, select }) => (
    <button type="button" aria-pressed={checked} onClick={select}>
      {label}: {count}
    </button>
  )
  const { titles } = show(editorOf('status', <List>{row}</List>))
  fireEvent.click(screen.getByText('Done: 1'))
  expect(titles()).toEqual(['Three'])
  expect(screen.getByRole('button', { pressed: true }).textContent).toBe('Done: 1')
})

test.each([
  ['status', ['command']],
  ['points', ['slider-area', 'fields']],
  ['due', ['calendar', 'fields']],
  ['title', ['fields']],
])('of one set of pieces, the editor of %s shows those that fit', (column, names) => {
  const pieces = [Editor.Calendar, Editor.Slider, Editor.Options, Editor.Error, Editor.Fields]
  const { container } = show(
    editorOf(
      column,
      pieces.map((Piece) => <Piece key={Piece.displayName} />),
    ),
  )
  expect(partNames(container)).toEqual(names)
})

test('an error that is placed apart from its field still describes it', () => {
  const { titles } = show(
    editorOf('points', [
      <Editor.Error key="error" className="mine" />,
      <Editor.Fields key="fields" inputProps={{ className: 'field' }} />,
    ]),
  )
  const [field] = screen.getAllByRole('textbox')
  type(field, 'many')
  enter(field)
  const error = screen.getByRole('alert')
  expect([field.className, field.getAttribute('aria-describedby')]).toEqual(['field', error.id])
  expect(error.textContent).toContain('many')
  expect(titles()).toHaveLength(3)
})

test('the app’s handler runs first on a piece, and preventDefault() stops ours', () => {
  const onClick = vi.fn().mockImplementationOnce((event) => event.preventDefault())
  const { titles } = show(
    editorOf(
      'status',
      <Editor.List>
        <Editor.Item onClick={onClick} />
      </Editor.List>,
    ),
  )
  fireEvent.click(screen.getByRole('option', { name: /Done/ }))
  expect(titles()).toHaveLength(3)
  fireEvent.click(screen.getByRole('option', { name: /Done/ }))
  expect([titles(), onClick.mock.calls.length]).toEqual([['Three'], 2])
})

test('Fields with the app’s onBlur still applies its text on leaving', () => {
  const onBlur = vi.fn()
  const { titles } = show(editorOf('title', <Editor.Fields onBlur={onBlur} />), {
    debounce: 60_000,
  })
  type(screen.getByRole('textbox'), 'two')
  fireEvent.blur(screen.getByRole('textbox'))
  expect([titles(), onBlur.mock.calls.length]).toEqual([['Two'], 1])
})

test.each([
  ['Title', 'status'],
  ['Operator', 'status'],
  ['Options', 'status'],
  ['Search', 'status'],
  ['List', 'status'],
  ['Checklist', 'status'],
  ['Status', 'status'],
  ['Modes', 'points'],
  ['Fields', 'points'],
  ['Slider', 'points'],
  ['Calendar', 'due'],
  ['Presets', 'due'],
])('Editor.%s passes its ref and props to its element', (name, column) => {
  const ref = createRef()
  const Part = Editor[name]
  show(editorOf(column, <Part ref={ref} className="mine" data-testid="part" />))
  expect(ref.current).toBe(screen.getByTestId('part'))
  expect(ref.current.className).toBe('mine')
})

test('with onClose, Enter completes the condition and calls it', () => {
  const onClose = vi.fn()
  const { titles } = show(<Editor.Root column="points" onClose={onClose} />)
  type(screen.getByRole('textbox'), '>2')
  enter(screen.getByRole('textbox'))
  expect([titles(), onClose.mock.calls.length]).toEqual([['Two', 'Three'], 1])
})

test('text that is typed applies when the app’s popover unmounts the editor', () => {
  const { titles, unmount } = show(<Editor.Root column="title" onClose={() => {}} />, {
    debounce: 60_000,
  })
  type(screen.getByRole('textbox'), 'one')
  unmount()
  expect(titles()).toEqual(['One'])
})

test('inside a token, Editor.Root edits that token’s condition', () => {
  const defaultFilters = [
    { columnId: 'title', operator: 'contains', values: ['t'] },
    { columnId: 'title', operator: 'contains', values: ['w'] },
  ]
  const { titles } = show(
    <Filter.Tokens>
      <Editor.Root />
    </Filter.Tokens>,
    { defaultFilters },
  )
  const second = screen.getByDisplayValue('w')
  type(second, 'e')
  enter(second)
  expect(titles()).toEqual(['Three'])
})

test('under readOnly, there is no editor and no menu', () => {
  const parts = [<Editor.Root key="editor" column="status" />, <Menu.Pages key="menu" />]
  expect(show(parts, { readOnly: true }).container.textContent).toBe('')
})

test('an unknown column gives no editor, and a warning that suggests the right one', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  expect(show(<Editor.Root column="stauts" />).container.textContent).toBe('')
  expect(warn.mock.calls.join()).toMatch(/stauts.*status/)
})

test.each([
  ...Object.keys(Editor).map((name) => [`Editor.${name}`, Editor[name]]),
  ...Object.keys(Menu).map((name) => [`Menu.${name}`, Menu[name]]),
])('%s alone throws, and names what it must be inside', (name, Part) => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  expect(() => render(<Part />)).toThrow(
    new RegExp(`<${name}> must be inside <(Filter.Root|Editor.(Root|Content|List)|Menu.Pages)>`),
  )
})

function Probe({ seen }) {
  seen.editor = useEditor()
  return null
}

function withHook(column, settings) {
  const seen = {}
  const view = show(
    <Editor.Root column={column}>
      <Probe seen={seen} />
    </Editor.Root>,
    settings,
  )
  return { ...view, editor: () => seen.editor }
}

test('useEditor gives options with counts, searches them and selects them', () => {
  const { editor, titles } = withHook('status')
  expect(editor().options).toMatchObject([
    { value: 'todo', label: 'To do', count: 2, checked: false, isMultiple: true },
    { value: 'done', label: 'Done', count: 1, checked: false, isMultiple: true },
  ])
  act(() => editor().setSearch('don'))
  act(() => editor().options[0].select())
  expect(titles()).toEqual(['Three'])
  act(() => editor().setOperator('is not'))
  expect(titles()).toEqual(['One', 'Two'])
  expect(editor().operators.find(({ isCurrent }) => isCurrent).name).toBe('is not')
  act(() => editor().clear())
  expect(titles()).toHaveLength(3)
})

test.each([
  ['points', '>10k', ['Three']],
  ['points', '3', ['Two']],
  ['points', '1..3', ['One', 'Two']],
  ['due', 'yesterday', ['Two']],
  ['status', 'to do', ['One', 'Two']],
  ['title', 'thr', ['Three']],
])('useEditor reads, for %s, the text %j', (column, text, expected) => {
  const { editor, titles } = withHook(column)
  const { values, operator } = editor().read(text)
  expect(titles()).toHaveLength(3)
  act(() => editor().setValues(values, operator))
  expect(titles()).toEqual(expected)
})

test.each(['points', 'due', 'status'])('useEditor says why %s cannot read a text', (column) => {
  expect(withHook(column).editor().read('zzz')).toEqual({
    ok: false,
    error: expect.stringContaining('zzz'),
  })
})

test('useEditor gives bounds for a number alone, and refuses an unknown operator', () => {
  const { editor } = withHook('points')
  expect([editor().bounds, editor().options]).toEqual([[1, 20_000], []])
  expect(() => editor().setOperator('contains')).toThrow('contains')
  expect(withHook('status').editor().bounds).toBeUndefined()
})

function Own() {
  const { options } = useEditor()
  return (
    <>
      <button type="button" onClick={options[1].select}>
        Only finished
      </button>
      <Editor.Content />
    </>
  )
}

test('a column’s own editor can use the hook, and the built-in editor beside it', () => {
  const columnsConfig = [col.option().id('status').options(options).editor(Own).build()]
  const { titles } = show(<Editor.Root column="status" />, { columnsConfig })
  fireEvent.click(screen.getByText('Only finished'))
  expect(titles()).toEqual(['Three'])
  expect(screen.getByRole('option', { checked: true }).textContent).toBe('Done 1')
})
