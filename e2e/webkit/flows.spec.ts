import { expect } from '../support'
import { button, field, option, part, testId } from './targets'
import { test } from './user'

const query = testId('query')
const day = (date: number) => ({ css: `[data-day="2026-03-${`${date}`.padStart(2, '0')}"] button` })

test('options, by pointer and by keys', async ({ user }) => {
  await user.openFixture()
  await user.openEditor('Status')
  await user.click(option('Doing'))
  await user.sees(query, 'status:doing')
  await user.hasFocusOn(part('list-search'))
  await user.press('ArrowDown', 'Enter')
  await user.sees(query, 'status:doing,done')
  await user.press('Escape')
  await user.sees(part('popover'))
  await user.sees(testId('rows'), 'a\\b] | a,b | x&y#z | 東京')
})

test('the menu finds a value', async ({ user }) => {
  await user.openFixture()
  await user.press('Tab')
  await user.hasFocusOn(part('trigger'))
  await user.press('Enter')
  await user.hasFocusOn(part('list-search'))
  await user.type('doi')
  await user.press('Enter')
  await user.sees(query, 'status:doing')
  await user.sees(part('popover'))
})

test('text, and then another operator', async ({ user }) => {
  await user.openFixture()
  await user.openEditor('Title')
  await user.hasFocusOn(field('Title'))
  await user.type('a,b')
  await user.press('Enter')
  await user.sees(testId('rows'), 'a,b')
  await user.click(part('token-operator'))
  await user.click(option('does not contain'))
  await user.sees(part('token-operator'), 'does not contain')
  await user.sees(query, '-title:"a,b"')
  await user.hasFocusOn(part('token-operator'))
})

test('a number: typed, dragged and stepped', async ({ user }) => {
  await user.openFixture({ query: 'points:0..5' })
  await user.click(part('token-value'))
  await user.click(field('To'))
  await user.press('Control+a')
  await user.type('11.01')
  await user.sees(query, 'points:0..11.01')
  await user.sees(field('To'), '11.01')
  const thumb = { css: '[role=slider]' }
  await user.drag(thumb, -120)
  await user.sees(query, 'points:-5..11.01')
  await user.hasFocusOn(thumb)
  await user.press('ArrowRight')
  await user.sees(field('From'), '-4.8')
})

test('a range of days: typed, previewed and picked', async ({ user }) => {
  // A token names the year unless it is this one.
  await user.openFixture({ hook: { now: '2026-03-01T12:00:00Z' } })
  await user.openEditor('Due')
  await user.click(button('Range'))
  await user.click(field('From'))
  await user.type('2026-03-10')
  await user.sees(query, 'due:>=2026-03-10')
  await user.hover(day(12))
  await user.sees({ css: '.filterbar-preview' }, '11', '12')
  await user.click(day(12))
  await user.sees(part('token-value'), 'Mar 10 – 12')
  await user.hasFocusOn(day(12))
  await user.press('ArrowDown', 'Enter', 'ArrowRight', 'Enter')
  await user.sees(query, 'due:2026-03-19..2026-03-20')
})

test('a time of day', async ({ user }) => {
  await user.openStory('features--every-editor')
  await user.click({ css: '[data-column=opens] [data-filterbar=token-value]' })
  await user.hasFocusOn(field('From'))
  await user.type('06:15')
  await user.sees(field('From'), '06:15')
  await user.press('Enter')
  await user.sees({ css: '[data-column=opens] [data-filterbar=token-value]' }, '6:15 AM – 6:00 PM')
})

test('removing a token moves the focus to its neighbour, and then to the button', async ({
  user,
}) => {
  await user.openFixture({ query: 'status:todo points:>1' })
  await user.click(button('Remove filter: Status'))
  await user.sees(query, 'points:>1')
  await user.hasFocusOn(button('Remove filter: Points'))
  await user.press('Enter')
  await user.sees(part('token'))
  await user.hasFocusOn(part('trigger'))
})

test('the builder: add, disable, move and undo', async ({ user }) => {
  const text = part('search-input')
  await user.openStory('features--three-views')
  await user.click(button('Clear'))
  await user.click(button('Add condition'))
  await user.click(option('Blocked'))
  await user.click(option('Yes'))
  await user.click(button('Add group'))
  await user.click(button('Add condition'))
  await user.click(option('Priority'))
  await user.click(option('Low'))
  await user.press('Escape')
  await user.sees(part('builder-group token-value'), 'Low')
  await user.click(part('builder-group builder-row builder-handle'))
  await user.click(option('Disable'))
  await user.sees(text, 'blocked:true ~priority:low')
  await user.hasFocusOn(part('builder-group builder-row builder-handle'))
  await user.press('Alt+ArrowUp')
  await user.sees(part('builder-group token-value'))
  await user.click(button('Undo'))
  await user.sees(part('builder-group token-value'), 'Low')
})

test('the panel: a checkbox, and a drag across the timeline', async ({ user }) => {
  await user.openFixture({ panel: { columns: [{ id: 'due' }, { id: 'status' }] } })
  await user.drag(part('histogram'), 110)
  await user.sees(query, 'due:2026-03-12..2026-03-15')
  await user.click(part('check-list item'))
  await user.sees(testId('rows'), 'C++')
})

test('a pinned column, the search field, and undo by key', async ({ user }) => {
  await user.openFixture({ bar: { pinned: ['status'], search: true } })
  await user.click(part('pinned'))
  await user.click(option('To do'))
  await user.press('Escape')
  await user.hasFocusOn(part('token-value'))
  await user.press('Backspace')
  await user.sees(part('token'))
  await user.press('Control+z')
  await user.click(field('Search'))
  await user.type('c++')
  await user.sees(testId('rows'), 'C++')
})

test('an empty time shows no digits, and a typed one does', async ({ user }) => {
  // WebKit's own "12:30" takes its opacity from the input's colour.
  const opacity = (): Promise<string> =>
    user.read(
      field('Time'),
      ([input]) => /\/ (.+)\)/.exec(getComputedStyle(input).color)?.[1] ?? '1',
    )
  await user.openFixture({ query: 'created:2026-03-10' })
  await user.click(part('token-value'))
  await user.sees(field('Time'), '')
  expect(await opacity()).toBe('0')
  await user.click(field('Time'))
  await user.press('ArrowLeft')
  await user.type('09:45')
  await user.press('Enter')
  await user.sees(query, 'created:2026-03-10T09:45')
  await user.click(part('token-value'))
  await user.sees(field('Time'), '09:45')
  expect(await opacity()).toBe('1')
})

test('a light page gets dark text', async ({ user }) => {
  await user.openFixture()
  const red = await user.read(part('trigger'), ([element]) =>
    Number(/[\d.]+/.exec(getComputedStyle(element).color)),
  )
  expect(red).toBeLessThan(0.3)
})
