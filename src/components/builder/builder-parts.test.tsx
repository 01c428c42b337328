// @vitest-environment happy-dom
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import { createFilterStore, Filter, FilterBuilder, parseFilters, toQuery } from 'filterbar'
import { Builder, useToken } from 'filterbar/parts'
import { createRef, StrictMode } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { columns, context, rows, where } from '../../../test/table'
import '../../../test/opened-layer'

afterEach(() => {
  cleanup()
  vi.restoreAllMocks()
})

const storeWith = (query, options?) =>
  createFilterStore({
    data: rows,
    columnsConfig: columns,
    defaultFilters: typeof query === 'string' ? parseFilters(query, columns).filters : query,
    ...context,
    ...options,
  })

/** Gives a function for the query in force. */
function show(query, children, rootProps?) {
  const store = storeWith(query)
  render(
    <StrictMode>
      <Builder.Root actions={store.actions} {...rootProps}>
        {children}
      </Builder.Root>
    </StrictMode>,
  )
  return () => toQuery(store.getSnapshot().filters, columns)
}

const button = (name) => screen.getByRole('button', { name })
const inRoot = (part) => part
const inCondition = (part) => (
  <Builder.Nodes condition={<Builder.Condition>{part}</Builder.Condition>} />
)
const inGroup = (part) => <Builder.Nodes group={<Builder.Group>{part}</Builder.Group>} />

/** Each part's `data-filterbar`, its place, and a query with which it shows once. */
const PARTS = {
  AddCondition: ['trigger', inRoot, ''],
  AddGroup: ['builder-add-group', inRoot, ''],
  Column: ['token-column', inCondition, 'status:todo'],
  Condition: ['builder-row', (part) => <Builder.Nodes condition={part} />, 'status:todo'],
  Count: ['builder-count', inCondition, 'status:todo'],
  Empty: ['builder-empty', inRoot, ''],
  Footer: ['builder-footer', inRoot, ''],
  Group: ['builder-group', (part) => <Builder.Nodes group={part} />, 'x (a OR b)'],
  Handle: ['builder-handle', inGroup, 'x (a OR b)'],
  Header: ['builder-header', inRoot, ''],
  Hint: ['builder-hint', inCondition, [where('status', 'is any of')]],
  Match: ['modes', inRoot, ''],
  MatchOption: ['mode', inRoot, '', { match: 'any' }],
  Not: ['builder-not', inGroup, 'x -(a OR b)'],
  Operator: ['token-operator', inCondition, 'status:todo'],
  Preview: ['builder-preview', inRoot, 'status:todo'],
  Remove: ['token-remove', inGroup, 'x (a OR b)'],
  Value: ['token-value', inCondition, 'status:todo'],
}

// `Where` needs a related column, and is tested with those.
test('the table has every part that draws an element', () => {
  expect([...Object.keys(PARTS), 'Locks', 'Nodes', 'Root', 'Where'].sort()).toEqual(
    Object.keys(Builder).sort(),
  )
})

test.each(Object.keys(PARTS))('%s renders its child in its place, with its ref', (name) => {
  const [attribute, place, query, props] = PARTS[name]
  const Part = Builder[name]
  const ref = createRef()
  show(
    query,
    place(
      <Part asChild ref={ref} className="given" {...props}>
        <article className="own" data-slot="card" />
      </Part>,
    ),
  )
  expect(ref.current).toBe(document.querySelector('article'))
  expect(ref.current.className).toBe('given own')
  expect({ ...ref.current.dataset }).toMatchObject({ filterbar: attribute, slot: 'card' })
})

test('Root renders its child in its place, and still announces a move', () => {
  const ref = createRef()
  show(
    'a b',
    <section>
      <Builder.Nodes />
    </section>,
    { asChild: true, ref },
  )
  fireEvent.keyDown(button(/^Actions for .*a”/), { key: 'ArrowDown', altKey: true })
  expect(ref.current.matches('section[data-filterbar=builder]')).toBe(true)
  expect(screen.getByRole('status').textContent).toBe('Moved to position 2, level 1.')
})

test.each([
  ['MatchOption', inRoot, 'a b', 'a OR b', { match: 'any' }],
  ['Remove', inCondition, 'a', ''],
  ['Remove', inGroup, 'x -(a OR b)', 'x'],
])('the app’s handler on %s runs first, and can stop ours', (name, place, before, after, props) => {
  const Part = Builder[name]
  const onClick = vi.fn().mockImplementationOnce((event) => event.preventDefault())
  const query = show(before, place(<Part aria-label="Press" onClick={onClick} {...props} />))
  fireEvent.click(button('Press'))
  expect(query()).toBe(before)
  fireEvent.click(button('Press'))
  expect([query(), onClick.mock.calls.length]).toEqual([after, 2])
})

test('AddGroup adds to the nearest group, unless the app’s handler stops it', () => {
  const onClick = vi.fn().mockImplementationOnce((event) => event.preventDefault())
  const add = <Builder.AddGroup onClick={onClick} />
  show(
    'x (a OR b)',
    inGroup(
      <>
        {add}
        <Builder.Nodes condition={<i />} />
      </>,
    ),
  )
  fireEvent.click(button('Add group'))
  fireEvent.click(button('Add group'))
  const groups = [...document.querySelectorAll('[data-filterbar=builder-group]')]
  expect(groups.map(({ dataset }) => dataset.match)).toEqual(['any', 'all'])
  expect(groups[0].contains(groups[1])).toBe(true)
})

describe.each([
  ['AddCondition', inRoot],
  ['Handle', inCondition],
  ['Column', inCondition],
  ['Operator', inCondition],
  ['Value', inCondition],
])('the popover of %s', (name, place) => {
  const Part = Builder[name]

  test('stays closed until the app opens it', () => {
    const onOpenChange = vi.fn()
    show('status:todo', place(<Part open={false} onOpenChange={onOpenChange} />))
    fireEvent.click(screen.getByRole('button'))
    expect([onOpenChange.mock.calls, screen.queryByRole('dialog')]).toEqual([[[true]], null])
  })

  test('stays open until the app closes it, and takes contentProps', () => {
    const onOpenChange = vi.fn()
    const contentProps = { className: 'sheet' }
    show('status:todo', place(<Part open {...{ onOpenChange, contentProps }} />))
    fireEvent.keyDown(document.activeElement, { key: 'Escape' })
    expect(onOpenChange).toHaveBeenCalledWith(false)
    expect(screen.getByRole('dialog').className).toBe('sheet')
  })
})

describe('a part in the wrong place', () => {
  test.each(Object.keys(Builder).filter((name) => name !== 'Root'))('%s names the root', (name) => {
    const Part = Builder[name]
    const { actions } = storeWith('')
    expect(() =>
      render(
        <Filter.Root actions={actions}>
          <Part />
        </Filter.Root>,
      ),
    ).toThrow(`<Builder.${name}> must be inside <Builder.Root>.`)
  })

  test.each([
    ['Handle', inRoot, '<Builder.Handle> must be inside <Builder.Nodes>.'],
    ['Value', inGroup, '<Builder.Value> must be inside <Builder.Condition>.'],
    ['Condition', inGroup, '<Builder.Condition> must be in the "condition" prop'],
    ['Group', inCondition, '<Builder.Group> must be in the "group" prop'],
    ['Nodes', inCondition, '<Builder.Nodes> cannot be inside a condition.'],
    ['MatchOption', inRoot, 'needs match="all" or match="any".'],
  ])('%s says what is wrong', (name, place, message) => {
    const Part = Builder[name]
    expect(() => show('x (a OR b)', place(<Part />))).toThrow(message)
  })
})

const Summary = () => `<${useToken().summary}>`

test('one pair of templates serves every depth, and useToken works at the top of one', () => {
  const group = (
    <Builder.Group>
      <Builder.Not />[<Builder.Nodes />]
    </Builder.Group>
  )
  show(
    'points:1 (points:2 OR -(points:3 points:4))',
    <Builder.Nodes condition={<Summary />} group={group} />,
  )
  expect(document.body.textContent).toBe('<1>[<2>Not[<3><4>]]')
})

describe('in markup with no token, header or footer', () => {
  const condition = (
    <Builder.Condition>
      <Builder.Remove />
      <div data-slot="field">
        <Builder.Value />
        <Builder.Column />
      </div>
      <Builder.Handle />
    </Builder.Condition>
  )
  const group = (
    <Builder.Group>
      <Builder.AddCondition>Add here</Builder.AddCondition>
      <Builder.Nodes />
      <Builder.Handle aria-label="Group" />
    </Builder.Group>
  )
  const nodes = <Builder.Nodes condition={condition} group={group} />

  test('the arrows go from row to row, and Backspace removes one and passes the focus on', () => {
    const query = show('status:todo points:1', nodes)
    fireEvent.keyDown(button(/change the value of Status/), { key: 'ArrowRight' })
    expect(document.activeElement).toBe(button(/change the value of Points/))
    fireEvent.keyDown(document.activeElement, { key: 'Backspace' })
    expect(query()).toBe('status:todo')
    expect(document.activeElement).toBe(button(/^Remove filter: Status/))
  })

  test('a change of column opens the new value’s editor', () => {
    show('status:todo', nodes)
    fireEvent.click(button(/change the column/))
    fireEvent.click(screen.getByRole('option', { name: 'Points' }))
    expect(screen.getByRole('dialog', { name: 'Points' })).toBeTruthy()
  })

  test.each([
    ['a row', () => button(/change the value of Points/), 'x (points:1 OR status:todo OR a)'],
    ['a group’s add button', () => button('Add here'), 'x (points:1 OR a OR status:todo)'],
    ['a group’s handle', () => button('Group'), 'x status:todo (points:1 OR a)'],
  ])('a node can be dropped on %s, whatever data-slot is around', (_, target, after) => {
    const query = show('status:todo x (points:1 OR a)', nodes)
    const handle = button(/^Actions for Status/)
    vi.spyOn(document, 'elementFromPoint').mockReturnValue(target())
    fireEvent.pointerDown(handle, { clientY: 0 })
    fireEvent.pointerMove(handle, { clientY: 50 })
    fireEvent.pointerUp(handle)
    expect(query()).toBe(after)
  })
})

test('the builder says, as the bar does, that a lock allows no rows', () => {
  const { actions } = storeWith('', { lockedFilters: [where('status', 'is any of')] })
  render(<FilterBuilder actions={actions} />)
  expect(document.querySelector('[data-locked]').textContent).toBe('StatusNo rows are allowed')
})
