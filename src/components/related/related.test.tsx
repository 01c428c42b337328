// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, screen, within } from '@testing-library/react'
import {
  ColumnFilter,
  createColumnConfigHelper,
  DataTableFilter,
  Filter,
  FilterBuilder,
  FilterPanel,
  FilterSearch,
  useDataTableFilters,
} from 'filterbar'
import { parseFilters, toQuery } from 'filterbar/core'
import { Builder, Editor, useEditor, useToken } from 'filterbar/parts'
import { StrictMode, useState } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import '../../../test/opened-layer'
import '../builder/where'

afterEach(cleanup)

const col = createColumnConfigHelper()
const labelled = (labels) => Object.entries(labels).map(([value, label]) => ({ value, label }))
const orderColumns = [
  col.number().id('total').build(),
  col.number().id('paid').build(),
  col
    .option()
    .id('status')
    .options(labelled({ a: 'Late', b: 'Open' }))
    .build(),
  col.date().id('due').build(),
  col.date().id('shipped').build(),
]
const columns = [
  col.text().id('name').build(),
  col
    .option()
    .id('status')
    .options(labelled({ a: 'Active', b: 'Gone' }))
    .build(),
  col.number().id('credit').build(),
  col.number().id('debt').build(),
  col.number().id('secret').hidden().build(),
  col
    .related([
      col.option().id('country').build(),
      col.text().id('title').build(),
      col.text().id('brand').build(),
    ])
    .id('company')
    .build(),
  col.related(orderColumns).id('orders').build(),
]
const order = (total, status, shipped = '2026-03-01') => ({
  total,
  paid: 100,
  status,
  due: '2026-03-01',
  shipped,
})
const customer = (name, credit, country, ...orders) => ({
  name,
  status: 'a',
  credit,
  debt: 5,
  company: { country, title: name },
  orders,
})
const data = [
  customer('Ada', 1, 'DE', order(600, 'a', '2026-03-05'), order(10, 'b')),
  customer('Bo', 6, 'FR', order(700, 'b', '2026-03-02'), order(20, 'a')),
  customer('Cy', 9, 'DE', order(30, 'b')),
  customer('Di', 5, 'FR'),
]

let filter: ReturnType<typeof useDataTableFilters>
function Host({ View = DataTableFilter, query = '', viewProps, ...options }) {
  const defaultFilters = parseFilters(query, options.columnsConfig ?? columns).filters
  filter = useDataTableFilters({ data, columnsConfig: columns, defaultFilters, ...options })
  return <View {...filter} {...viewProps} />
}

function OwnBuilder({ actions, condition, related }) {
  return (
    <Builder.Root actions={actions}>
      <Builder.Nodes condition={condition} related={related} />
    </Builder.Root>
  )
}

const all = (name, scope = document) => [...scope.querySelectorAll(`[data-filterbar=${name}]`)]
const tokens = () =>
  all('token')
    .filter((token) => !token.closest('[data-filterbar=popover]'))
    .map((token) =>
      [...token.querySelectorAll(':scope > * > [data-filterbar=token-text]')]
        .map((part) => part.textContent)
        .join(' · '),
    )
const rows = () => all('item').map((item) => item.textContent.replace(/\s+/g, ' ').trim())
const names = () => filter.filteredData.map(({ name }) => name).join()
const query = () => toQuery(filter.filters, filter.columns)
const top = () => within(all('popover').at(-1))
const click = (name, scope = screen) => fireEvent.click(scope.getByRole('button', { name }))
const choose = (name, value) =>
  fireEvent.change(screen.getByRole('combobox', { name }), { target: { value } })
const press = (key) => fireEvent.keyDown(document.activeElement, { key })
const type = (value) => fireEvent.change(document.activeElement, { target: { value } })
const settle = () => act(() => new Promise((resolve) => setTimeout(resolve, 40)))
async function pick(...labels) {
  for (const label of labels) {
    fireEvent.click(all('item')[rows().findIndex((row) => row.startsWith(label))])
    await settle()
  }
}
async function openValue(index = 0) {
  fireEvent.click(all('token-value')[index])
  await settle()
}

describe('the menu', () => {
  test('Orders leads to its columns, and a second choice is about the same order', async () => {
    render(<Host />)
    click('Filter')
    await pick('Orders')
    expect(rows().slice(0, 8)).toEqual([
      'Total',
      'Paid',
      'Status',
      'Due',
      'Shipped',
      'Has any',
      'Has none',
      'Number of Orders',
    ])
    await pick('Total')
    type('>500')
    press('Enter')
    expect(tokens()).toEqual(['Orders · has one where · Total > 500'])

    click('Filter')
    await pick('Orders', 'Status')
    expect(rows()).toEqual(['Late 1', 'Open 1'])
    await pick('Late')
    expect(tokens()).toEqual(['Orders · has one where · Total > 500 and Status is Late'])
    expect(names()).toBe('Ada')
  })

  test('another condition is about another order, and is counted under the first', async () => {
    render(<Host query="orders:{total:>500}" />)
    click('Filter')
    await pick('Orders', 'Add another condition', 'Status')
    expect(rows()).toEqual(['Late 2', 'Open 2'])
    await pick('Late')
    expect(query()).toBe('orders:{total:>500} orders:{status:a}')
  })

  test('a choice never joins "has none where"', async () => {
    render(<Host query="-orders:{total:>650}" />)
    click('Filter')
    await pick('Orders', 'Status', 'Late')
    expect(query()).toBe('-orders:{total:>650} orders:{status:a}')
  })

  test('a search finds inner columns, and Backspace goes out one step at a time', async () => {
    render(<Host />)
    click('Filter')
    type('total')
    expect(rows()[0]).toBe('Orders › Total')
    await pick('Orders › Total')
    press('Backspace')
    expect(rows()[0]).toBe('Total')
    press('Backspace')
    expect(rows()[0]).toBe('Name')
    expect(filter.filters).toEqual([])
  })

  test('a condition that is left without a value leaves no "has any" behind', async () => {
    render(<Host />)
    click('Filter')
    await pick('Orders', 'Status', 'Late', 'Late')
    press('Escape')
    expect(filter.filters).toEqual([])
  })

  test('"has none" takes the place of "has any", and a count has the number editor', async () => {
    render(<Host query="orders:{}" />)
    click('Filter')
    await pick('Orders', 'Has none')
    expect([tokens(), names()]).toEqual([['Orders · has none · where…'], 'Di'])
    click('Clear')
    click('Filter')
    await pick('Orders', 'Number of Orders')
    type('1')
    press('Enter')
    expect([tokens(), names()]).toEqual([['Number of Orders · is greater than · 1'], 'Ada,Bo'])
  })

  test('under flat, there are neither related columns nor other columns as values', async () => {
    render(<Host flat viewProps={{ pinned: ['orders'] }} />)
    expect(all('pinned')).toEqual([])
    click('Filter')
    expect(rows()).toEqual(['Name', 'Status', 'Credit', 'Debt'])
    await pick('Credit')
    expect(screen.queryByText('Another column…')).toBeNull()
  })
})

describe('a row with no company is one whose company’s cells are empty', () => {
  const withNone = [
    ...data,
    customer('Ed', 1, null),
    { ...customer('Flo', 1, 'DE'), company: null },
  ]

  test('to the operator of a token', async () => {
    render(<Host data={withNone} query="company:{country:DE}" />)
    for (const [operator, token, matching] of [
      ['is not', 'Company › Country · is not · DE', 'Bo,Di,Ed,Flo'],
      ['is', 'Company › Country · is · DE', 'Ada,Cy'],
      ['is empty', 'Company › Country · is empty', 'Ed,Flo'],
      ['is not empty', 'Company › Country · is not empty', 'Ada,Bo,Cy,Di'],
    ]) {
      fireEvent.click(all('token-operator')[0])
      await pick(operator)
      expect([tokens(), names()]).toEqual([[token], matching])
    }
  })

  test('to its editor', async () => {
    render(<Host data={withNone} query="company:{country:DE}" />)
    await openValue()
    await pick('Empty')
    expect([tokens(), names()]).toEqual([
      ['Company › Country · is any of · DE, Empty'],
      'Ada,Cy,Ed,Flo',
    ])
    await pick('Empty')
    expect([query(), names()]).toEqual(['company:{country:DE}', 'Ada,Cy'])
  })

  test('to the menu, which opens that token again', async () => {
    render(<Host data={withNone} query="-company:{country:DE}" />)
    click('Filter')
    await pick('Company', 'Country', 'FR')
    expect([tokens(), names()]).toEqual([['Company › Country · is none of · DE, FR'], 'Ed,Flo'])
  })

  test.each([
    ['company:{country:DE}', withNone, 'Empty 2'],
    ['-company:{country:DE}', withNone, 'Empty 2'],
    ['company:{country:DE} -name:Flo', withNone, 'Empty 1'],
    ['company:{country:DE}', withNone.filter(({ name }) => name !== 'Ed'), 'Empty 1'],
  ])('to the count beside Empty, under %s', async (given, rowsGiven, empty) => {
    render(<Host data={rowsGiven} query={given} />)
    await openValue()
    expect(rows().at(-1)).toBe(empty)
  })

  test.each([
    ['', 'Empty 2', 'Ed,Flo'],
    ['company:{title:Ed}', 'Empty 1', 'Ed'],
  ])('to the menu’s count under "%s", which is what a pick gives', async (given, empty, gives) => {
    render(<Host data={withNone} query={given} />)
    click('Filter')
    await pick('Company', 'Country')
    expect(rows().at(-1)).toBe(empty)
    await pick('Empty')
    expect(names()).toBe(gives)
  })

  test('to a count two relations away', async () => {
    const parent = col.related([col.option().id('country').build()]).id('parent')
    const columnsConfig = [col.related([parent.build()]).id('company').build()]
    const owned = (country) => ({ company: { parent: { country } } })
    const rowsGiven = [owned('DE'), owned(null), { company: { parent: null } }, { company: null }]
    render(<Host data={rowsGiven} columnsConfig={columnsConfig} />)
    click('Filter')
    await pick('Company', 'Parent', 'Country')
    expect(rows()).toEqual(['DE 1', 'Empty 3'])
    await pick('Empty')
    expect(filter.filteredData).toHaveLength(3)
  })

  test('but not to a server’s count, which is therefore not shown', async () => {
    const faceted = { 'company.country': { DE: 7, FR: 8, '': 0 } }
    render(<Host strategy="server" faceted={faceted} query="company:{country:DE}" />)
    await openValue()
    expect(rows()).toEqual(['DE 7', 'FR 8', 'Empty'])
  })

  test('a column that allows only "has none where" is not offered "is"', () => {
    const company = col.related([col.option().id('country').build()]).id('company')
    const columnsConfig = [company.operators(['has none where']).build()]
    render(<Host columnsConfig={columnsConfig} query="company:none{country:DE}" />)
    expect(tokens()).toEqual(['Company · has none where · Country is DE'])
  })

  test('and a filter that needs a company says so', () => {
    render(<Host data={withNone} query="company:{-country:DE}" />)
    expect([tokens(), names()]).toEqual([
      ['Company · has one where · Country is not DE'],
      'Bo,Di,Ed',
    ])
  })
})

describe('the menu’s search', () => {
  test.each([
    ['late', 'Orders has one where Status is Late', 'Ada,Bo'],
    ['total > 650', 'Orders has one where Total is greater than 650', 'Bo'],
    ['country not fr', 'Company › Country is not FR', 'Ada,Cy'],
  ])('finds %s among the related rows', async (text, sentence, matching) => {
    render(<Host />)
    click('Filter')
    await screen.findByRole('combobox')
    type(text)
    await settle()
    expect(document.body.textContent).not.toContain('Unknown column')
    await pick(sentence)
    expect(names()).toBe(matching)
  })

  test.each([
    ['company:{country:DE}', 'country is FR', 'company:{country:FR}'],
    ['company:{country:DE}', 'country is not DE', '-company:{country:DE}'],
    ['company:{title:Bo}', 'country is FR', 'company:{title:Bo} company:{country:FR}'],
    ['orders:{status:a}', 'total > 650', 'orders:{status:a} orders:{total:>650}'],
  ])('after %s, %s replaces only what it contradicts', async (before, text, after) => {
    render(<Host query={before} />)
    click('Filter')
    await screen.findByRole('combobox')
    type(text)
    press('Enter')
    expect(query()).toBe(after)
  })
})

describe('a token', () => {
  test('of one row is edited as its column’s own', async () => {
    render(<Host query="company:{country:DE}" />)
    expect(tokens()).toEqual(['Company › Country · is · DE'])
    fireEvent.click(all('token-operator')[0])
    await pick('is not')
    expect([query(), names()]).toEqual(['-company:{country:DE}', 'Bo,Di'])
    await openValue()
    expect(rows()).toEqual(['DE 2', 'FR 2'])
    await pick('DE')
    press('Escape')
    expect(filter.filters).toEqual([])
  })

  test('of one row is the one that the menu opens for that column', async () => {
    render(<Host query="company:{country:DE}" />)
    click('Filter')
    await pick('Company', 'Country', 'FR')
    press('Escape')
    click('Filter')
    await pick('Company', 'Title')
    type('o')
    press('Enter')
    expect(tokens()).toEqual([
      'Company › Country · is any of · DE, FR',
      'Company › Title · contains · o',
    ])
  })

  test('switches between the forms, and keeps its where', async () => {
    render(<Host query="orders:{status:b}" />)
    await openValue()
    choose('Orders', 'has none where')
    expect(names()).toBe('Di')
    choose('Orders', 'has only ones where')
    expect(names()).toBe('Cy')
    choose('Orders', 'sum total')
    type('25')
    press('Enter')
    expect([query(), names()]).toEqual(['orders:sum(total){status:b}:>25', 'Bo,Cy'])
    expect(tokens()).toEqual([
      'Sum of Orders › Total where (Status is Open) · is greater than · 25',
    ])
    await openValue()
    choose('Orders', 'min due')
    press('Escape')
    expect(filter.filters[0].where).toHaveLength(1)
    act(() => filter.actions.undo())
    expect(names()).toBe('Bo,Cy')
  })

  test('adds conditions on the same order, of which any may match', async () => {
    render(<Host query="orders:{total:>650}" />)
    await openValue()
    click('Add condition')
    await pick('Status', 'Late')
    press('Escape')
    expect(names()).toBe('')
    click('Match any', top())
    expect(query()).toBe('orders:{total:>650 OR status:a}')
    expect(all('builder-count').map((count) => count.textContent)).toEqual(['1 row', '2 rows'])
  })

  test.each([
    ['locked', { lockedFilters: parseFilters('orders:{status:a}', columns).filters }],
    ['read-only', { query: 'orders:{status:a}', viewProps: { readOnly: true } }],
  ])('that is %s has no buttons', (_, props) => {
    render(<Host {...props} />)
    expect(tokens()).toEqual(['Orders · has one where · Status is Late'])
    expect(all('token')[0].querySelector('button')).toBeNull()
  })

  test('has the labels of an inner column’s own loader', async () => {
    const loader = (label) => vi.fn(async () => ({ options: [{ value: 'a', label }] }))
    const remote = (label) => ({ ...col.option().id('status').build(), loadOptions: loader(label) })
    const columnsConfig = [
      remote('Outer'),
      col
        .related([remote('Inner')])
        .id('orders')
        .build(),
    ]
    render(<Host columnsConfig={columnsConfig} query="status:a orders:{status:a}" />)
    await settle()
    expect(tokens()).toEqual(['Status · is · Outer', 'Orders · has one where · Status is Inner'])
  })

  test('shows a server’s counts in the column’s first condition only', async () => {
    const faceted = { 'orders.status': { a: 7, b: 8, '': 0 } }
    render(<Host strategy="server" faceted={faceted} query="orders:{total:>1}" />)
    click('Filter')
    await pick('Orders', 'Status')
    expect(rows()).toEqual(['Late 7', 'Open 8'])
    press('Backspace')
    await pick('Add another condition', 'Status')
    expect(rows().slice(0, 2)).toEqual(['Late', 'Open'])
  })
})

describe('another column', () => {
  test('takes an offset, and gives way to a value again', async () => {
    render(<Host query="credit:>2" />)
    await openValue()
    click('Another column…')
    expect([...document.activeElement.options].map(({ text }) => text)).toEqual(['Debt', 'A value'])
    expect(names()).toBe('Bo,Cy')
    screen.getByRole('textbox', { name: 'Amount to add' }).focus()
    type('2')
    press('Enter')
    expect([tokens(), names()]).toEqual([['Credit · is greater than · Debt + 2'], 'Cy'])
    await openValue()
    click('Enter a value instead')
    type('5')
    press('Enter')
    expect(filter.filters).toEqual([
      { columnId: 'credit', type: 'number', operator: 'is greater than', values: [5] },
    ])
  })

  test('is either end of a range, and leaves no trace when that end is opened', async () => {
    render(<Host query="credit:2..8" />)
    await openValue()
    click('Another column…')
    expect([filter.filters[0].values, names()]).toEqual([[2, null], 'Di'])
    choose('From: Column', 'debt')
    choose('To: Column', '')
    expect(names()).toBe('Bo,Cy,Di')
    choose('From: Column', '')
    expect(filter.filters[0].refs).toBeUndefined()
  })

  test('inside a where is one of the same order, and a date moves by days', async () => {
    render(<Host />)
    click('Filter')
    await pick('Orders', 'Shipped')
    choose('Operator', 'is after')
    click('Another column…')
    expect(names()).toBe('Ada,Bo')
    screen.getByRole('textbox', { name: 'Amount to add' }).focus()
    type('x')
    press('Enter')
    expect(screen.getByRole('alert').textContent).toBe('Shipped: "x" is not a whole number.')
    type('3')
    press('Enter')
    expect([query(), names()]).toEqual(['orders:{shipped:>@due+3d}', 'Ada'])
  })
})

describe('the other views', () => {
  test('the builder nests a group', async () => {
    render(<Host View={FilterBuilder} query="orders:{total:>500} credit:>0" />)
    const nested = within(screen.getByRole('group', { name: 'Orders' }))
    click('Add condition', nested)
    await pick('Status', 'Late')
    press('Escape')
    click(/^Remove filter: Total/, nested)
    expect(query()).toBe('orders:{status:a} credit:>0')
  })

  const row = (
    <Builder.Condition className="own-row">
      <Builder.Column />
      <Builder.Value />
      <Builder.Remove />
    </Builder.Condition>
  )
  const ownRows = (scope = document) =>
    [...scope.querySelectorAll('.own-row')].map(({ textContent }) => textContent)

  test('a builder of the app’s own nests its own rows in a Where', async () => {
    const related = (
      <section>
        {row}
        <Builder.Where className="own-where" />
      </section>
    )
    const text = 'credit:>0 orders:{total:>500 (status:a OR paid:1)}'
    render(<Host View={OwnBuilder} query={text} viewProps={{ condition: row, related }} />)
    const where = screen.getByRole('group', { name: 'Orders' })
    expect(where.matches('section > .own-where')).toBe(true)
    expect(ownRows()).toEqual(['Credit0', 'Orders', 'Total500', 'StatusLate', 'Paid1'])
    expect(ownRows(where)).toEqual(['Total500', 'StatusLate', 'Paid1'])
    click(/^Remove filter: Paid/)
    click(/^Remove filter: Total/)
    expect([query(), names()]).toEqual(['credit:>0 orders:{status:a}', 'Ada,Bo'])
  })

  test('a Where takes children of the app’s own, and only a related template has one', () => {
    const where = (
      <Builder.Where asChild>
        <ul>
          <Builder.Nodes />
        </ul>
      </Builder.Where>
    )
    const show = (viewProps) =>
      render(<Host View={OwnBuilder} query="orders:{total:>500}" viewProps={viewProps} />)
    expect(show({ condition: row, related: where }).container.querySelector('ul').textContent).toBe(
      'Total500',
    )
    cleanup()
    expect(ownRows(show({ condition: row }).container)).toEqual(['OrdersTotal > 500'])
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    expect(() => show({ condition: where })).toThrow(
      '<Builder.Where> must be in the "related" prop of <Builder.Nodes>.',
    )
    log.mockRestore()
  })

  test('a section of the panel starts a comparison, and goes back to a value', () => {
    render(<Host View={FilterPanel} />)
    const credit = within(screen.getByRole('group', { name: 'Credit' }))
    fireEvent.change(credit.getByRole('combobox'), { target: { value: 'is greater than' } })
    click('Another column…', credit)
    expect([query(), names()]).toEqual(['credit:>@debt', 'Bo,Cy'])
    fireEvent.click(credit.getByRole('button', { name: /value/ }))
    expect(filter.filters).toEqual([])
    expect(credit.getByRole('textbox', { name: 'Value' }).value).toBe('')
  })

  test('a section of text or options offers another column only with comparesWith', () => {
    const columnsConfig = [
      col.option().id('status').build(),
      col.option().id('wish').comparesWith(['status']).build(),
    ]
    render(<Host View={FilterPanel} columnsConfig={columnsConfig} />)
    const button = screen.getByRole('button', { name: 'Another column…' })
    expect(button.closest('[data-column]').dataset.column).toBe('wish')
  })

  test.each([
    ['credit:>@debt', 'Credit', /Debt/],
    ['credit:>@secret', 'Credit', /Secret/],
    ['name:is(@(name))', 'Name', /Name/],
    ['orders:{total:>500}', 'Orders', /Total.*500/],
    ['orders:none{shipped:>@due}', 'Orders', /Shipped.*Due/],
    ['orders:count{status:a}:>@credit', 'Orders', /Credit.*Status.*Late/],
    ['company:{country:DE}', 'Company', /Country.*DE/],
  ])(
    'the panel shows a link’s %s, in a section or as a token, and removes it',
    async (text, name, shown) => {
      render(<Host View={FilterPanel} query={text} viewProps={{ defaultOpen: [] }} />)
      await settle()
      expect(all('section-body', screen.getByRole('group', { name }))[0].textContent).toMatch(shown)
      click(`Clear ${name}`)
      expect(filter.filters).toEqual([])
      cleanup()
      render(<Host View={FilterPanel} query={text} viewProps={{ columns: [{ id: 'status' }] }} />)
      expect(all('token')).toHaveLength(1)
      click(/^Remove filter/)
      expect(filter.filters).toEqual([])
    },
  )

  test('a section of the panel is in use only while it has a condition', async () => {
    render(<Host View={FilterPanel} viewProps={{ defaultOpen: ['orders'] }} />)
    await settle()
    const section = all('section').at(-1)
    expect(section.hasAttribute('data-active')).toBe(false)
    click('Add condition')
    await pick('Status', 'Late')
    press('Escape')
    expect([section.hasAttribute('data-active'), names()]).toEqual([true, 'Ada,Bo'])
    choose('Orders', 'count ')
    type('0')
    press('Enter')
    expect(query()).toBe('orders:count{status:a}:>0')
    choose('Orders', 'has one where')
    click(/^Remove filter: Status/)
    expect(filter.filters).toEqual([])
  })

  test('a header’s button filters nothing until something is chosen', async () => {
    render(<Host View={ColumnFilter} viewProps={{ column: 'orders' }} />)
    click('Filter by Orders')
    await settle()
    expect(filter.filters).toEqual([])
    choose('Orders', 'has one where')
    expect(names()).toBe('Ada,Bo,Cy')
  })

  test.each([
    ['orders:', ['has one where {}', 'has none where none{}']],
    ['orders:{st', ['Status status:']],
    ['orders:{total:>5 status:', ['Late', 'Open']],
    ['orders:{total:>5} status:', ['Active 4', 'Gone 0']],
    ['orders:{shipped:>@', ['Due @due']],
    ['orders:count{status:a}:>@', ['Credit @credit', 'Debt @debt']],
  ])('the search box suggests after %s', async (text, first) => {
    render(<Host View={FilterSearch} />)
    screen.getByRole('combobox').focus()
    type(text)
    await screen.findByRole('listbox')
    expect(rows().slice(0, first.length)).toEqual(first)
  })

  test.each([
    ['company:{title:@', 'Brand', 'company:{title:contains(@(brand))}'],
    ['company:{title:is(@', 'Brand', 'company:{title:is(@(brand))}'],
    ['orders:{shipped:>@d', 'Due', 'orders:{shipped:>@due}'],
  ])('the column that is chosen after %s is read as one', async (text, label, stored) => {
    render(<Host View={FilterSearch} />)
    screen.getByRole('combobox').focus()
    type(text)
    await screen.findByRole('listbox')
    await pick(label)
    type(`${document.activeElement.value.trim()}${text.includes('(') ? ')' : ''}}`)
    press('Enter')
    await settle()
    expect(query()).toBe(stored)
  })

  test('the search box reads an inner label, and takes braces for text elsewhere', async () => {
    render(<Host View={FilterSearch} />)
    screen.getByRole('combobox').focus()
    type('orders:{status:Late} name:{a}')
    const coloured = (kind) =>
      [...document.querySelectorAll(`[data-syntax=${kind}]`)].map((piece) => piece.textContent)
    expect([coloured('column'), coloured('value')]).toEqual([
      ['orders', 'status', 'name'],
      ['Late', '{a}'],
    ])
    press('Enter')
    await settle()
    expect(filter.filters[0].where[0].values).toEqual(['a'])
  })
})

function OwnToken() {
  const { columnName, operatorName, summary, setOperator } = useToken()
  const { condition, setValues } = useEditor()
  return (
    <>
      <output>{[columnName, operatorName, summary].join(' · ')}</output>
      <button type="button" onClick={() => setOperator('is not')}>
        Negate
      </button>
      <button type="button" onClick={() => setValues(condition.aggregate ? [1] : ['FR'])}>
        Set
      </button>
    </>
  )
}
const OwnBar = (props) => (
  <Filter.Root {...props}>
    <Filter.Tokens>
      <Editor.Root>
        <OwnToken />
      </Editor.Root>
    </Filter.Tokens>
  </Filter.Root>
)

describe('an app’s own controls', () => {
  test.each([
    ['company:{country:DE}', 'Company › Country · is not · FR', 'Ada,Cy'],
    ['orders:count{total:>15}:2', 'Number of Orders where (Total > 15) · is not · 1', 'Bo,Di'],
    ['orders:count:@debt', 'Number of Orders · is not · 1', 'Ada,Bo,Di'],
  ])('edit what the token of %s shows', (text, shown, matching) => {
    render(<Host View={OwnBar} query={text} />)
    click('Negate')
    click('Set')
    expect([document.querySelector('output').textContent, names()]).toEqual([shown, matching])
  })
})

function ThroughLink() {
  const [link, setLink] = useState('orders:{total:>500}')
  filter = useDataTableFilters({
    data,
    columnsConfig: columns,
    filters: parseFilters(link, columns).filters,
    onFiltersChange: (next) => setLink(toQuery(next, columns)),
  })
  return <DataTableFilter {...filter} />
}

test('a condition with no value yet stays in a where, when the filters go through a link', async () => {
  render(<ThroughLink />, { wrapper: StrictMode })
  await openValue()
  click('Add condition')
  await pick('Paid')
  choose('Operator', 'is less than')
  expect(tokens()).toEqual(['Orders · has one where · Total > 500 and Paid < …'])
  type('200')
  press('Enter')
  expect(query()).toBe('orders:{total:>500 paid:<200}')
})
