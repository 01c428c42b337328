import {
  button,
  expect,
  expectAccessible,
  openEditor,
  openFixture,
  openStory,
  option,
  part,
  test,
} from './support'

const query = (page) => page.getByTestId('query')

/** `aria-activedescendant` names the highlighted option, and all of that option is in view. */
async function expectActive(page, text) {
  const highlighted = page.locator('[data-highlighted]')
  await expect(highlighted).toHaveText(text)
  await expect(part(page, 'list-search')).toHaveAttribute(
    'aria-activedescendant',
    await highlighted.getAttribute('id'),
  )
  await expect(highlighted).toBeInViewport({ ratio: 0.95 })
}

test('two keystrokes and Enter apply a value, and Backspace goes back', async ({ page }) => {
  await openFixture(page)
  await button(page, 'Filter').click()
  await expectActive(page, 'Title')
  await page.keyboard.type('to')
  await expectActive(page, 'Status › To do 2')
  await page.keyboard.press('Enter')
  await expect(query(page)).toHaveText('status:todo')
  await expect(button(page, 'Filter')).toBeFocused()
  await expect(part(page, 'status')).toHaveText('2 results')
  await expect(part(page, 'status')).toHaveRole('status')
  await openEditor(page, 'Status')
  await page.keyboard.press('Backspace')
  await expectActive(page, 'Title')
})

test('keys work in the first popover of a page before it has been placed', async ({ page }) => {
  await openStory(page, 'features--million-rows', '&args=size:100')
  // Holds back the task that places it.
  await page.evaluate(() => {
    const { setTimeout } = window
    const held = []
    window.setTimeout = (work, delay, ...rest) =>
      delay ? setTimeout(work, delay, ...rest) : -held.push(work)
    window.release = () => held.map((work) => setTimeout(work))
  })
  await page.keyboard.press('f')
  await expect(part(page, 'item')).toHaveCount(2)
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key)
  await expect(part(page, 'page-title')).toHaveText('Labels')
  await page.evaluate(() => window.release())
  await expect(part(page, 'item').nth(5)).toBeInViewport()
})

test('ten thousand options: few rows in the DOM, and keys, wheel and search reach them all', async ({
  page,
}) => {
  await openFixture(page)
  await openEditor(page, 'Part')
  await page.keyboard.press('End')
  await expectActive(page, 'Part 9999 0')
  for (let i = 0; i < 45; i++) await page.keyboard.press('ArrowUp')
  await expectActive(page, 'Part 9954 0')
  expect(await part(page, 'item').count()).toBeLessThan(70)
  await page.keyboard.press('Enter')
  await expect(query(page)).toHaveText('part:p9954')
  await page.keyboard.press('Home')
  await page.keyboard.press('PageDown')
  await expectActive(page, 'Part 8 0')
  await part(page, 'list').evaluate((list) => list.scrollTo(0, 5000 * 30))
  await expectActive(page, 'Part 5000 0')
  await page.keyboard.type('part 777')
  await expectActive(page, 'Part 777 0')
  await expect(part(page, 'list-status')).toHaveText('11 results')
  await expectAccessible(page)
})

test('ticked options come first, and the order holds still while the list is open', async ({
  page,
}) => {
  await openFixture(page, { query: 'status:done' })
  await part(page, 'token-value').click()
  const order = ['Done', 'To do', 'Doing', 'Empty']
  await expect(part(page, 'item-label')).toHaveText(order)
  await option(page, 'Done').click()
  await option(page, 'Doing').click()
  await expect(query(page)).toHaveText('status:doing')
  await expect(part(page, 'item-label')).toHaveText(order)
  await option(page, 'Doing').click()
  await page.keyboard.press('Escape')
  await expect(part(page, 'token')).toHaveCount(0)
  await expect(button(page, 'Filter')).toBeFocused()
})

test('"To do or empty" is one token, and its negation is the complement', async ({ page }) => {
  await openFixture(page, { query: 'status:todo' })
  await part(page, 'token-value').click()
  await option(page, 'Empty 2').click()
  await page.keyboard.press('Escape')
  await expect(query(page)).toHaveText('status:todo OR status:empty()')
  await expect(part(page, 'token')).toHaveAccessibleName('Status is To do or Empty')
  await expect(part(page, 'status')).toHaveText('4 results')
  await openEditor(page, 'Title')
  await page.keyboard.type('a')
  await page.keyboard.press('Enter')
  await part(page, 'token-operator').first().click()
  await option(page, 'is none of').click()
  await expect(query(page)).toHaveText('(-status:todo status:not_empty()) title:a')
  await expect(part(page, 'token')).toHaveCount(2)
})

test('options and counts that arrive while the menu is open appear, also with one label', async ({
  page,
}) => {
  await openFixture(page, { hook: { strategy: 'server' } })
  await openEditor(page, 'Owner')
  await page.keyboard.type('rene')
  await expect(part(page, 'list-status')).toHaveText('No results')
  await expect(part(page, 'list-search')).toBeFocused()
  await expectAccessible(page)
  await page.evaluate(() =>
    window.app.setLate({
      options: {
        owner: [
          { value: 'u0', label: 'Renée' },
          { value: 'u1', label: 'Renée' },
        ],
      },
      faceted: { owner: new Map([['u1', 1200]]) },
    }),
  )
  await expect(part(page, 'item')).toHaveText(['Renée 0', 'Renée 1,200'])
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('Enter')
  await expect(query(page)).toHaveText('owner:u1')
})

test('removing a token moves focus to its neighbour, then to the button', async ({ page }) => {
  await openFixture(page, { query: 'title:a title:b points:5' })
  await button(page, 'Remove filter: Title contains “a”').press('Enter')
  await expect(button(page, 'Remove filter: Title contains “b”')).toBeFocused()
  await button(page, 'Remove filter: Points is 5').press('Enter')
  await expect(button(page, 'Remove filter: Title contains “b”')).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(button(page, 'Filter')).toBeFocused()
})

test('a condition whose column is gone is a removable warning', async ({ page }) => {
  await openFixture(page, {
    filters: [{ columnId: 'gone', type: 'text', operator: 'is', values: ['x'] }],
    extras: true,
  })
  await expect(page.locator('[data-filterbar=token][data-invalid]')).toHaveText(
    'Unknown column "gone".',
  )
  await expectAccessible(page)
  await button(page, 'Remove filter: gone is x').click()
  await expect(query(page)).toBeEmpty()
})

test('a pasted query is applied, and other pasted text is a search', async ({ page }) => {
  await openFixture(page)
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  for (const text of ['status:todo (points:<0 OR title:c)', 'hello']) {
    await page.evaluate((value) => navigator.clipboard.writeText(value), text)
    await button(page, 'Filter').click()
    // The parser has loaded once typed text is offered as a query.
    await part(page, 'list-search').fill('points:1')
    await expect(option(page, 'Points is 1')).toBeVisible()
    await part(page, 'list-search').clear()
    await page.keyboard.press('ControlOrMeta+v')
    await expect(query(page)).toHaveText('status:todo (points:<0 OR title:c)')
  }
  await expect(part(page, 'list-search')).toHaveValue('hello')
})

test('a loader is debounced and aborted, and a late reply is ignored', async ({ page }) => {
  await page.clock.install()
  await page.addInitScript(() => {
    window.requests = []
    window.loadOptions = (request) =>
      new Promise((resolve) => window.requests.push({ ...request, resolve }))
  })
  const searches = () =>
    page.evaluate(() =>
      window.requests.map(({ search, signal }) => `${search}${signal.aborted ? '!' : ''}`),
    )
  const reply = (index, label) =>
    page.evaluate(
      ([i, value]) => window.requests[i].resolve({ options: [{ value, label: value }] }),
      [index, label],
    )
  await openFixture(page, { hook: { strategy: 'server' }, bar: { debounce: 600_000 } })
  await openEditor(page, 'Remote')
  await expect(part(page, 'list-status')).toHaveText('Loading…')
  await expect.poll(searches).toEqual([''])
  for (const keys of ['ab', 'c']) {
    await page.keyboard.type(keys)
    await page.clock.fastForward(600_000)
  }
  await expect.poll(searches).toEqual(['!', 'ab!', 'abc'])
  await reply(2, 'New')
  await reply(1, 'Old')
  await page.evaluate(() => window.app.render())
  await expect(part(page, 'item')).toHaveText(['New'])
  expect(await searches()).toHaveLength(3)
})
