import { LONG_LABEL } from './fixtures/table.js'
import {
  button,
  expect,
  expectAccessible,
  openEditor,
  openFixture,
  option,
  part,
  test,
} from './support'

const query = (page) => page.getByTestId('query')
const THREE = 'status:todo points:>0 title:a'

async function settledBox(locator) {
  await locator.evaluate(async (element) => {
    await Promise.allSettled(element.getAnimations().map(({ finished }) => finished))
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 50)))
  })
  return locator.boundingBox()
}

test.describe('an open popover', () => {
  test('holds still while its token wraps to the next row', async ({ page }) => {
    await openFixture(page, { query: 'title:"a long piece of text" status:todo' })
    const token = part(page, 'token').last()
    const { x, width } = await token.boundingBox()
    await part(page, 'bar').evaluate((bar, end) => {
      bar.style.width = `${end - bar.getBoundingClientRect().x + 4}px`
    }, x + width)
    const { y } = await token.boundingBox()
    await part(token, 'token-value').click()
    const before = await settledBox(part(page, 'popover'))
    await option(page, 'Doing').click()
    expect((await token.boundingBox()).y).toBeGreaterThan(y)
    expect(await settledBox(part(page, 'popover'))).toEqual(before)
  })

  test('scrolls with the page', async ({ page }) => {
    await openFixture(page)
    await page.evaluate(() => Object.assign(document.body.style, { padding: '200px 0 2000px' }))
    await button(page, 'Filter').click()
    const { y } = await settledBox(part(page, 'popover'))
    await page.evaluate(() => scrollTo(0, 90))
    await expect.poll(async () => (await part(page, 'popover').boundingBox()).y).toBe(y - 90)
  })

  test('stays above its button when a search shortens it', async ({ page }) => {
    await openFixture(page)
    await page.evaluate(() => Object.assign(document.body.style, { paddingTop: '590px' }))
    await openEditor(page, 'Part')
    await expect(part(page, 'popover')).toHaveAttribute('data-side', 'top')
    await page.keyboard.type('Part 9999')
    await expect(part(page, 'item')).toHaveCount(1)
    await settledBox(part(page, 'popover'))
    await expect(part(page, 'popover')).toHaveAttribute('data-side', 'top')
  })
})

test.describe('a list', () => {
  test('has "only" and "exclude" on a row, for the pointer and the keys', async ({ page }) => {
    await openFixture(page, { query: 'status:todo,doing' })
    await part(page, 'token-value').click()
    const act = async (name, action) => {
      await option(page, name).hover()
      await part(option(page, name), `item-${action}`).click()
    }
    await act('Done', 'only')
    await expect(query(page)).toHaveText('status:done')
    await act('Doing', 'exclude')
    await expect(query(page)).toHaveText('-status:doing')
    await act('Empty', 'exclude')
    await expect(page.getByTestId('rows')).toHaveText('27" screen | a,b | C++ | 東京')
    await expectAccessible(page)
    await page.keyboard.type('to do')
    await page.keyboard.press('Shift+Enter')
    await expect(query(page)).toHaveText('status:todo')
    await page.keyboard.press('Alt+Enter')
    await expect(query(page)).toHaveText('-status:todo')
  })

  test('selects all that a search matches, and deselects them', async ({ page }) => {
    await openFixture(page, { query: 'part:p1' })
    await part(page, 'token-value').click()
    await page.keyboard.type('Part 999')
    await button(page, 'Select all matching (11)').click()
    await expect(query(page)).toHaveText(/^part:p1,p999(,p999\d){10}$/)
    await expectAccessible(page)
    await page.keyboard.press('Tab')
    await expect(button(page, 'Deselect all matching (11)')).toBeFocused()
    await page.keyboard.press('Enter')
    await expect(query(page)).toHaveText('part:p1')
  })

  test('shows the whole of a label that is cut off', async ({ page }) => {
    await openFixture(page)
    await openEditor(page, 'Part')
    for (let step = 0; step < 3; step++) await page.keyboard.press('ArrowDown')
    await expect(part(page, 'full-label')).toHaveText(LONG_LABEL)
    await expect(part(page, 'full-label')).toBeInViewport({ ratio: 1 })
    await page.keyboard.press('ArrowDown')
    await page.waitForTimeout(600)
    await expect(part(page, 'full-label')).toHaveCount(0)
  })

  test('of the menu stays open for a checkbox, and closes for a row', async ({ page }) => {
    await openFixture(page, { query: '-status:todo' })
    await button(page, 'Filter').click()
    await page.keyboard.type('do')
    await part(option(page, /Status › Doing/), 'checkbox').click()
    await part(option(page, /Status › Done/), 'checkbox').click()
    await expect(query(page)).toHaveText('-status:todo status:doing,done')
    await option(page, /Status › Doing/).click()
    await expect(query(page)).toHaveText('-status:todo status:done')
    await expect(part(page, 'popover')).toHaveCount(0)
  })
})

test.describe('with sixty columns', () => {
  const headingOf = (page, name) => option(page, name).locator('..')

  test('the menu has the app’s sections, and keys and scrolling reach them all', async ({
    page,
  }) => {
    await openFixture(page, { many: { sections: true } })
    await button(page, 'Filter').click()
    await expect(part(page, 'item').nth(1)).toHaveText('Field 6')
    await expectAccessible(page)
    const list = part(page, 'list')
    const height = await list.evaluate((element) => element.scrollHeight)
    await page.keyboard.press('End')
    await expect(headingOf(page, 'Field 59')).toHaveAccessibleName('Group 5')
    expect(await list.evaluate((element) => element.scrollHeight)).toBe(height)
    await list.evaluate((element) => element.scrollTo(0, 700))
    await expect(page.locator('[data-highlighted]')).toBeInViewport({ ratio: 1 })
    expect(await list.evaluate((element) => element.scrollTop)).toBe(700)
    await page.keyboard.type('Field 41')
    await expect(part(page, 'item').first()).toHaveText('Field 41 Group 5')
  })

  test('and no sections, they stand by type', async ({ page }) => {
    await openFixture(page, { many: {} })
    await button(page, 'Filter').click()
    await expect(headingOf(page, /^Field 4$/)).toHaveAccessibleName('Text')
    await page.keyboard.press('End')
    await expect(headingOf(page, 'Field 59')).toHaveAccessibleName('Dates and times')
  })
})

test.describe('a token', () => {
  test('moves to another column with the values that fit there', async ({ page }) => {
    await openFixture(page, { query: 'due:not_in_last(7d) points:1' })
    await button(page, 'Due, change the column').click()
    await expectAccessible(page)
    await option(page, 'Created').click()
    await expect(query(page)).toHaveText('created:not_in_last(7d) points:1')
    await expect(button(page, 'Created, change the column')).toBeFocused()
    await page.keyboard.press('Enter')
    await page.keyboard.type('status')
    await page.keyboard.press('Enter')
    await expect(part(part(page, 'editor'), 'list-search')).toBeFocused()
    await page.keyboard.press('Enter')
    await expect(query(page)).toHaveText('status:todo points:1')
  })

  for (const [locale, forward] of [
    ['en', 'ArrowRight'],
    ['ar', 'ArrowLeft'],
  ]) {
    test(`is reached by the arrows, removed by Backspace, and brought back by Ctrl+Z (${locale})`, async ({
      page,
    }) => {
      await openFixture(page, { query: THREE, bar: { locale, messages: {} } })
      await part(page, 'trigger').focus()
      await page.keyboard.press(forward)
      await page.keyboard.press(forward)
      await expect(part(page, 'token-value').nth(1)).toBeFocused()
      await page.keyboard.press('Backspace')
      await expect(query(page)).toHaveText('status:todo title:a')
      await page.keyboard.press('Backspace')
      await page.keyboard.press('Delete')
      await expect(part(page, 'trigger')).toBeFocused()
      for (let step = 0; step < 3; step++) await page.keyboard.press('ControlOrMeta+z')
      await expect(query(page)).toHaveText(THREE)
      await page.keyboard.press('ControlOrMeta+Shift+z')
      await expect(query(page)).toHaveText('status:todo title:a')
    })
  }

  test('keeps its keys out of its editor', async ({ page }) => {
    await openFixture(page, { query: THREE })
    await part(page, 'token-value').last().click()
    await page.keyboard.press('End')
    await page.keyboard.type('bc')
    await page.keyboard.press('ArrowLeft')
    await page.keyboard.press('Backspace')
    await expect(query(page)).toHaveText('status:todo points:>0 title:ac')
  })
})

test('a pinned column has its place with or without a value', async ({ page }) => {
  await openFixture(page, { query: 'points:>0', bar: { pinned: ['status', 'due'] } })
  const order = () =>
    part(page, 'bar')
      .locator('> [data-column]')
      .evaluateAll((all) => all.map(({ dataset }) => `${dataset.filterbar} ${dataset.column}`))
  expect(await order()).toEqual(['pinned status', 'pinned due', 'token points'])
  await button(page, 'Filter by Status').click()
  const before = await settledBox(part(page, 'popover'))
  await expectAccessible(page)
  await option(page, 'Doing').click()
  await option(page, 'Done').click()
  await expect(query(page)).toHaveText('points:>0 status:doing,done')
  expect(await order()).toEqual(['token status', 'pinned due', 'token points'])
  expect(await settledBox(part(page, 'popover'))).toEqual(before)
  await page.keyboard.press('Escape')
  await expect(part(page, 'token-value').first()).toBeFocused()
  await page.keyboard.press('Backspace')
  expect(await order()).toEqual(['pinned status', 'pinned due', 'token points'])
})

test.describe('the bar’s search field', () => {
  const field = (page) => page.getByRole('searchbox', { name: 'Search' })

  test('holds the words, loses no key to a slow parent, and is cleared with the rest', async ({
    page,
  }) => {
    await openFixture(page, { bar: { search: true, debounce: 20 }, echoDelay: 300 })
    await field(page).pressSequentially('scr  27 ', { delay: 60 })
    await expect(page.getByTestId('rows')).toHaveText('27" screen')
    await expect(query(page)).toHaveText('scr 27')
    await expect(field(page)).toHaveValue('scr  27 ')
    await expect(part(page, 'token')).toHaveCount(0)
    await expect(part(page, 'match')).toHaveCount(0)
    await expectAccessible(page)
    await button(page, 'Clear').click()
    await expect(field(page)).toHaveValue('')
    await expect(query(page)).toHaveText('')
  })

  test('narrows the rows under "match any" too', async ({ page }) => {
    await openFixture(page, { query: 'status:todo OR points:<0', bar: { search: true } })
    await field(page).fill('a')
    await expect(page.getByTestId('rows')).toHaveText('a\\b]')
    await field(page).fill('')
    await expect(query(page)).toHaveText('status:todo OR points:<0')
  })
})

test.describe('on a phone', () => {
  test.use({ viewport: { width: 320, height: 640 }, hasTouch: true })

  test('tokens fold behind their count, but for a faulty one, and names stay whole', async ({
    page,
  }) => {
    const filters = [
      { columnId: 'created', operator: 'is between', values: ['2020-03-01', '2021-11-30'] },
      { columnId: 'points', operator: 'is greater than or equal to', values: [1234567] },
      { columnId: 'gone', operator: 'is', values: ['x'] },
    ]
    await openFixture(page, { filters })
    await expect(part(page, 'token').locator('visible=true')).toHaveText(/gone/)
    await expectAccessible(page)
    await button(page, '3 filters').tap()
    await expect(part(page, 'token').locator('visible=true')).toHaveCount(3)
    const cut = await part(part(page, 'token-column'), 'token-text').evaluateAll((names) =>
      names.map((name) => name.scrollWidth - name.clientWidth),
    )
    expect(cut).toEqual([0, 0])
    expect(await part(page, 'bar').evaluate((bar) => bar.scrollWidth - bar.clientWidth)).toBe(0)
  })

  test('an editor is a bottom sheet, which a search does not shrink', async ({ page }) => {
    await openFixture(page, { query: 'part:p1' })
    await part(page, 'token-value').tap()
    const sheet = await settledBox(part(page, 'popover'))
    expect([sheet.x, sheet.width, Math.round(sheet.y + sheet.height)]).toEqual([0, 320, 640])
    await expectAccessible(page)
    await part(page, 'list-search').fill('Part 9999')
    expect((await settledBox(part(page, 'popover'))).y).toBeCloseTo(sheet.y, 0)
    await option(page, 'Part 9999').tap()
    await part(page, 'item-only').tap()
    await expect(part(page, 'sheet-count')).toHaveAttribute('data-label', '0 results')
    await button(page, 'Done').tap()
    await expect(query(page)).toHaveText('part:p9999')
    await expect(part(page, 'token-value')).toBeFocused()
  })

  test('the sheet rises above an on-screen keyboard', async ({ page }) => {
    await openFixture(page, { query: 'title:a' })
    await part(page, 'token-value').tap()
    await page.evaluate(() => {
      Object.defineProperty(visualViewport, 'height', { value: 340 })
      visualViewport.dispatchEvent(new Event('resize'))
    })
    const { y, height } = await settledBox(part(page, 'popover'))
    expect(Math.round(y + height)).toBe(340)
  })

  test('a tap behind the sheet closes it, and presses nothing there', async ({ page }) => {
    await openFixture(page, { query: 'title:a' })
    const { x, y } = await button(page, 'Clear').boundingBox()
    await part(page, 'token-value').tap()
    await settledBox(part(page, 'popover'))
    await page.touchscreen.tap(x + 8, y + 8)
    await expect(part(page, 'popover')).toHaveCount(0)
    await expect(query(page)).toHaveText('title:a')
  })
})

test('the first key in a popover is kept while a render of the app is pending', async ({
  page,
}) => {
  await openFixture(page)
  await button(page, 'Filter').click()
  await settledBox(part(page, 'popover'))
  await page.evaluate(() => {
    function renderLater() {
      // With no current event, React schedules the render as it does for a timer or a reply.
      const own = Object.getOwnPropertyDescriptor(window, 'event')
      Object.defineProperty(window, 'event', { value: undefined, configurable: true })
      window.app.render()
      Object.defineProperty(window, 'event', own)
    }
    addEventListener('input', renderLater, { capture: true, once: true })
  })
  await page.keyboard.type('d')
  await expect(part(page, 'list-search')).toHaveValue('d')
})
