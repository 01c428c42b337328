// @vitest-environment happy-dom
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import { createFilterStore, Filter, FilterPanel, parseFilters, toQuery } from 'filterbar'
import { Editor, Panel } from 'filterbar/parts'
import { createRef, StrictMode } from 'react'
import { renderToString } from 'react-dom/server'
import { afterEach, expect, test, vi } from 'vitest'
import { columns, context, rows } from '../../../test/table'

afterEach(cleanup)

const storeWith = (query, data = rows) =>
  createFilterStore({
    data,
    columnsConfig: columns,
    defaultFilters: parseFilters(query, columns).filters,
    ...context,
  })

function show(query, children, data?) {
  const store = storeWith(query, data)
  const panel = (inside) => (
    <StrictMode>
      <Panel.Root actions={store.actions}>{inside}</Panel.Root>
    </StrictMode>
  )
  const { rerender } = render(panel(children))
  return {
    query: () => toQuery(store.getSnapshot().filters, columns),
    showInstead: (inside) => rerender(panel(inside)),
  }
}

const button = (name) => screen.getByRole('button', { name })
const namesOf = (selector) =>
  [...document.querySelectorAll(selector)].map((element) => element.getAttribute('aria-label'))
const inSection = (part) => <Panel.Section column="due">{part}</Panel.Section>

const PARTS = [
  ['Title', 'page-title', (part) => part],
  [
    'Section',
    'section',
    (part) => <Panel.Sections>{({ id }) => id === 'due' && part}</Panel.Sections>,
  ],
  ['Toggle', 'section-toggle', inSection],
  ['Operator', 'select', inSection, <select key="own" className="own" />],
  ['Clear', 'icon-button', inSection],
  ['Body', 'section-body', inSection],
  ['Timeline', 'slider-area', inSection],
  [
    'Calendar',
    'calendar',
    (part) => inSection(<Editor.Content>{part}</Editor.Content>),
    undefined,
    [],
  ],
]

test('the table has every part that draws an element', () => {
  expect([...PARTS.map(([name]) => name), 'Root', 'Sections', 'Tokens'].sort()).toEqual(
    Object.keys(Panel).sort(),
  )
})

test.each(PARTS)(
  '%s renders its child in its place, with its ref',
  (name, attribute, place, child, data) => {
    const Part = Panel[name]
    const ref = createRef()
    const part = (
      <Part asChild ref={ref} className="given">
        {child ?? <article className="own" />}
      </Part>
    )
    show('due:2026-03-05..2026-03-08', place(part), data)
    expect(ref.current).toBe(document.querySelector('.own'))
    expect([ref.current.className, ref.current.dataset.filterbar]).toEqual(['given own', attribute])
  },
)

test('Root renders its child in its place', () => {
  const ref = createRef()
  render(
    <Panel.Root actions={storeWith('').actions} asChild ref={ref}>
      <aside />
    </Panel.Root>,
  )
  expect(ref.current.matches('aside[data-filterbar=panel]')).toBe(true)
})

test('the app’s handler on Clear runs first, and can stop ours', () => {
  const onClick = vi.fn().mockImplementationOnce((event) => event.preventDefault())
  const { query } = show('due:today', inSection(<Panel.Clear onClick={onClick} />))
  fireEvent.click(button('Clear Due'))
  expect(query()).toBe('due:today')
  fireEvent.click(button('Clear Due'))
  expect([query(), onClick.mock.calls.length]).toEqual(['', 2])
})

test('a controlled section follows the app, and closed it has a sentence in place of its body', () => {
  const onOpenChange = vi.fn()
  const section = (open) => (
    <Panel.Section column="status" open={open} onOpenChange={onOpenChange}>
      <Panel.Toggle />
      <Panel.Body asChild>
        <article>Own</article>
      </Panel.Body>
    </Panel.Section>
  )
  const { showInstead } = show('status:todo', section(false))
  fireEvent.click(button('Status'))
  expect(onOpenChange.mock.calls).toEqual([[true]])
  expect(screen.getByRole('article').textContent).toBe('Status is To do')
  showInstead(section(true))
  expect(screen.getByRole('article').textContent).toBe('Own')
})

test('Sections opens those that it is told to and those in use, unless a section says otherwise', () => {
  show(
    'status:todo points:1',
    <Panel.Sections defaultOpen={['title']}>
      {({ id }) => <Panel.Section defaultOpen={id === 'points' ? false : undefined} />}
    </Panel.Sections>,
  )
  expect(namesOf('[data-filterbar=section][data-state=open]')).toEqual(['Title', 'Status'])
})

test('a condition has a token for as long as the app gives its column no section', () => {
  const panel = (...ids) => (
    <>
      <Panel.Tokens />
      {ids.map((id) => (
        <Panel.Section key={id} column={id} />
      ))}
    </>
  )
  const { showInstead } = show('status:todo points:1', panel())
  expect(namesOf('[data-filterbar=token]')).toEqual(['Status is To do', 'Points is 1'])
  showInstead(panel('status'))
  expect(namesOf('[data-filterbar=token]')).toEqual(['Points is 1'])
  showInstead(panel('points'))
  expect(namesOf('[data-filterbar=token]')).toEqual(['Status is To do'])
})

test('a server renders no token for a condition that has a section', () => {
  const html = renderToString(<FilterPanel actions={storeWith('status:todo (a OR b)').actions} />)
  expect(html.match(/data-filterbar="token"/g)).toHaveLength(1)
})

test.each(Object.keys(Panel).filter((name) => name !== 'Root'))(
  '%s names the root when it is outside it',
  (name) => {
    const Part = Panel[name]
    expect(() =>
      render(
        <Filter.Root actions={storeWith('').actions}>
          <Part />
        </Filter.Root>,
      ),
    ).toThrow(`<Panel.${name}> must be inside <Panel.Root>.`)
  },
)

test('a part with no section, and a section with no column, say so', () => {
  expect(() => show('', <Panel.Toggle />)).toThrow('<Panel.Toggle> must be inside <Panel.Section>.')
  expect(() => show('', <Panel.Section />)).toThrow('<Panel.Section> needs a column')
})
