import { button, expect, openEditor, openStory, option, part, test } from './support'

const STORY = 'features--languages'
const tokens = (page) => part(page, 'bar').first().locator('[data-filterbar=token]')
const popover = (page) => part(page, 'popover')

async function open(page, query, locale = 'en') {
  await openStory(page, STORY)
  await page.getByLabel('Language').selectOption(locale)
  const search = part(page, 'search-field').getByRole('combobox')
  await search.fill(query)
  await search.press('Enter')
  await search.blur()
  return search
}

test('typing in a reopened value takes its place', async ({ page }) => {
  const search = await open(page, 'estimate:>10000')
  await part(tokens(page), 'token-value').click()
  await expect(popover(page).getByRole('textbox')).toBeFocused()
  await page.keyboard.type('5000')
  await page.keyboard.press('Enter')
  await expect(search).toHaveValue('estimate:>5000')
})

for (const way of ['Escape', 'a click outside']) {
  test(`after ${way}, the bar says why a date was not applied`, async ({ page }) => {
    const search = await open(page, 'status:todo')
    await openEditor(page, 'Created')
    await page.keyboard.type('Feb 30')
    if (way === 'Escape') await page.keyboard.press('Escape')
    else await page.getByRole('heading', { name: 'Languages' }).click()
    await expect(part(page, 'notice')).toContainText('"Feb 30" is not in the calendar.')
    await expect(search).toHaveValue('status:todo')
    await search.fill('status:done')
    await search.press('Enter')
    await expect(part(page, 'notice')).toHaveCount(0)
  })
}

test('one undo brings back a token that was emptied', async ({ page }) => {
  const search = await open(page, 'status:done')
  await part(tokens(page), 'token-value').click()
  await option(popover(page), /^Done/).click()
  await page.keyboard.press('Escape')
  await expect(tokens(page)).toHaveCount(0)
  await part(page, 'trigger').first().press('Control+z')
  await expect(search).toHaveValue('status:done')
})

test('a window keeps its length under another operator', async ({ page }) => {
  const search = await open(page, 'created:in_last(90d)')
  for (const [name, query] of [
    ['is not', 'created:not_in_last(90d)'],
    ['is before', 'created:<today-90d'],
  ]) {
    await part(tokens(page), 'token-operator').click()
    await option(popover(page), new RegExp(`^${name}$`)).click()
    await expect(search).toHaveValue(query)
  }
})

test('the panel shows a time once, and a range in order', async ({ page }) => {
  const search = await open(page, 'created:2026-03-01T09:30..2026-03-09T17:00')
  const fields = part(page, 'panel').locator('[data-type=dateTime] input')
  const shown = () => fields.evaluateAll((inputs) => inputs.map(({ value }) => value))
  await expect.poll(shown).toEqual(['Mar 1, 2026', '09:30', 'Mar 9, 2026', '17:00'])
  await fields.first().fill('Mar 20, 2026')
  await fields.first().press('Enter')
  await expect(search).toHaveValue('created:2026-03-20T09:30..2026-03-09T17:00')
  await expect.poll(shown).toEqual(['Mar 9, 2026', '17:00', 'Mar 20, 2026', '09:30'])
})

test('in Arabic, every range runs from right to left', async ({ page }) => {
  await open(page, 'estimate:2..8 due:2026-03-03..2026-03-09', 'ar')
  await expect(tokens(page)).toHaveCount(2)
  const runsLeft = await part(tokens(page), 'token-value').evaluateAll((values) =>
    values.map((value) => {
      const text = document.createTreeWalker(value, NodeFilter.SHOW_TEXT).nextNode()
      const [from, to] = [/[23٢٣]/, /[89٨٩]/].map((digit) => {
        const range = new Range()
        range.setStart(text, text.data.search(digit))
        range.setEnd(text, text.data.search(digit) + 1)
        return range.getBoundingClientRect().left
      })
      return from > to
    }),
  )
  expect(runsLeft).toEqual([true, true])
})

test.describe('on a phone', () => {
  test.skip(({ browserName }) => browserName !== 'chromium', 'Only Chromium plays a phone')
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 320, height: 640 } })

  test('Done keeps an unreadable date, and says why', async ({ page }) => {
    await open(page, 'due:2025-11-28..2025-12-24')
    await part(tokens(page), 'token-value').tap()
    const fields = popover(page).getByRole('textbox')
    await expect(fields).toHaveCount(2)
    expect(
      await fields.evaluateAll((all) => all.map((one) => one.scrollWidth > one.clientWidth)),
    ).toEqual([false, false])
    await fields.first().fill('Feb 30')
    await button(popover(page), 'Done').tap()
    await expect(part(popover(page), 'error')).toContainText('is not in the calendar')
  })

  test('on its side, the whole month shows', async ({ page }) => {
    await page.setViewportSize({ width: 740, height: 360 })
    await open(page, 'due:2026-03-03..2026-03-09')
    await part(tokens(page), 'token-value').tap()
    const days = popover(page).locator('.filterbar-day-button')
    await expect(days.first()).toBeInViewport({ ratio: 1 })
    const [last, footer] = await Promise.all([
      days.last().boundingBox(),
      part(page, 'sheet-footer').boundingBox(),
    ])
    expect(last.y + last.height).toBeLessThanOrEqual(footer.y)
  })

  test('the log viewer starts with its lines, and they have their time', async ({ page }) => {
    await openStory(page, 'examples--log-viewer')
    await expect(page.locator('.row time').first()).toBeInViewport()
  })
})
