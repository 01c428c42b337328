import { configure, render, screen, waitFor } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import {
  createColumnConfigHelper,
  DataTableFilter,
  FilterBuilder,
  FilterSearch,
  FilterViews,
  parseFilters,
  toQuery,
  useDataTableFilters,
} from 'filterbar'

configure({ asyncUtilTimeout: 60_000 })

const data = [
  { title: 'Café', status: 'todo', tags: ['a', 'b'], done: false, points: 1 },
  { title: 'Tea', status: 'done', tags: ['b'], done: true, points: 8 },
]
const col = createColumnConfigHelper()
const columnsConfig = [
  col.text().id('title').build(),
  col.option().id('status').build(),
  col.multiOption().id('tags').build(),
  col.boolean().id('done').build(),
  col.number().id('points').build(),
]

function Page({ Component, query = '', ...props }) {
  const defaultFilters = parseFilters(query, columnsConfig).filters
  const filter = useDataTableFilters({ data, columnsConfig, defaultFilters })
  return (
    <>
      <Component {...filter} {...props} />
      <p data-testid="query">{toQuery(filter.filters, columnsConfig)}</p>
    </>
  )
}

const click = async (role, name) => userEvent.click(await screen.findByRole(role, { name }))
const expectQuery = (query) =>
  waitFor(() => expect(screen.getByTestId('query').textContent).toBe(query))

test('the menu works by keys, and a token is edited and removed', async () => {
  render(<Page Component={DataTableFilter} query="tags:a" />)
  await click('button', 'Filter')
  await screen.findByRole('option', { name: 'Points' })
  await userEvent.keyboard('{ArrowDown}{ArrowDown}{ArrowDown}{Enter}{Enter}')
  await expectQuery('tags:a done:true')
  await userEvent.keyboard('{Escape}')
  await click('button', /^Remove filter: Tags/)
  await expectQuery('done:true')
})

test('the slider takes a press on its track', async () => {
  render(<Page Component={DataTableFilter} query="points:>5" />)
  await userEvent.click(screen.getByText('5'))
  await screen.findByRole('slider')
  const target = document.querySelector('[data-filterbar=slider-track]')
  await userEvent.pointer({ keys: '[MouseLeft]', target, coords: { clientX: -10 } })
  await expectQuery('points:>1')
})

test('the search box suggests, and reads text that is not ASCII', async () => {
  render(<Page Component={FilterSearch} />)
  await userEvent.type(screen.getByRole('combobox'), 'title:café status:to{ArrowDown}{Enter}')
  await expectQuery('title:café status:todo')
})

test('the builder’s handle takes a click and a drag', async () => {
  render(<Page Component={FilterBuilder} query="status:todo" />)
  const target = document.querySelector('[data-filterbar=builder-handle]')
  await userEvent.pointer([
    { keys: '[MouseLeft>]', target },
    { target, coords: { clientY: 50 } },
    { keys: '[/MouseLeft]' },
  ])
  await userEvent.click(target)
  await click('option', 'Remove')
  await expectQuery('')
})

test('a view is saved', async () => {
  render(<Page Component={FilterViews} query="title:東京" storage="tasks" />)
  await click('button', 'Views')
  await userEvent.keyboard('Mine{Enter}{Escape}')
  expect((await screen.findByRole('button', { name: /Mine/ })).textContent).toBe('Mine')
})

test('jsdom still lacks what it lacked', () => {
  const { scrollIntoView, setPointerCapture } = document.createElement('div')
  const { ResizeObserver, matchMedia, TextEncoder, structuredClone } = globalThis
  expect(
    [
      scrollIntoView,
      setPointerCapture,
      ResizeObserver,
      matchMedia,
      TextEncoder,
      structuredClone,
    ].filter(Boolean),
  ).toEqual([])
})
