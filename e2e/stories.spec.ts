import { readFileSync } from 'node:fs'
import { csvParse } from 'd3-dsv'
import { distinctStories } from './stories/list.js'
import {
  button,
  expect,
  expectAccessible,
  openEditor,
  openStory,
  option,
  part,
  test,
} from './support'

for (const id of distinctStories) {
  test(`${id} is accessible, and fits a phone`, async ({ page }) => {
    // It then starts paused, and holds still to be checked.
    if (id === 'features--live-data') await page.emulateMedia({ reducedMotion: 'reduce' })
    await openStory(page, id)
    await expectAccessible(page, 'html')
    await page.setViewportSize({ width: 375, height: 700 })
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375)
  })
}

test('wildlife strikes: the table, the JSON and the URL agree with the file', async ({ page }) => {
  const reports = csvParse(readFileSync('node_modules/vega-datasets/data/birdstrikes.csv', 'utf8'))
  const geese = reports.filter(
    (row) => row['Wildlife Species'] === 'Canada goose' && row['Flight Date'].startsWith('2000'),
  )
  await openStory(page, 'examples--wildlife-strikes', '&filters=date:2000')
  await button(page, 'Next').click()
  await page.keyboard.press('f')
  await page.keyboard.type('canada')
  await expect(option(page, 'Canada goose').first()).toContainText(`${geese.length}`)
  await expectAccessible(page)
  await page.keyboard.press('Enter')
  await expect(page.getByTestId('total')).toHaveText(`${geese.length} reports`)
  await expect(page.getByText(/^Page 1 of/)).toBeVisible()
  await expect(page.getByRole('region', { name: 'Shared JSON' })).toContainText(
    '"values": ["Canada goose"]',
  )
  await expect(page).toHaveURL(/filters=date:2000\+species:%22Canada\+goose%22/)
  const dearest = Math.max(...geese.map((row) => Number(row['Cost Total $'])))
  await expect(page.locator('.grid tbody tr').first()).toContainText(
    `$${dearest.toLocaleString('en')}`,
  )
  await page.goBack()
  await expect(part(page, 'token')).toHaveCount(1)
})

test('issue tracker: an option’s count is the number of rows it gives', async ({ page }) => {
  await openStory(page, 'examples--issue-tracker')
  await expect(part(page, 'token-value')).toHaveText(['2 statuses', '30 days'])
  await openEditor(page, 'Team')
  const count = await part(option(page, 'Web App'), 'item-count').innerText()
  await option(page, 'Web App').click()
  await expect(page.getByTestId('total')).toHaveText(`${count.trim()} issues`)
  await expectAccessible(page)
})

test('plain list: text is found without its accents', async ({ page }) => {
  await openStory(page, 'examples--plain-list')
  await button(page, 'Filter').click()
  await page.keyboard.type('creme')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('listitem')).toHaveText([/Crème brûlée/])
})

test('shop: a facet narrows the others and not itself', async ({ page }) => {
  await openStory(page, 'examples--shop-sidebar')
  const countOf = async (name) =>
    Number(await page.locator('label', { hasText: name }).locator('span').innerText())
  const [lamps, sofas, oak] = [await countOf('Lamp'), await countOf('Sofa'), await countOf('Oak')]
  await page.getByRole('checkbox', { name: 'Lamp' }).check()
  await expect(page.getByTestId('total')).toHaveText(`${lamps} products`)
  expect(await countOf('Sofa')).toBe(sofas)
  expect(await countOf('Oak')).toBeLessThan(oak)
})

test('headless: another design, with none of our CSS', async ({ page }) => {
  await openStory(page, 'styling--headless')
  await expect(part(page, 'token').first()).toHaveCSS('border-top-width', '0px')
  await button(page, 'and…').click()
  await expect(part(page, 'popover')).toHaveClass('sheet')
  await option(page, 'Priority').click()
  await option(page, 'High').click()
  await expect(part(page, 'token')).toHaveCount(3)
  await expectAccessible(page)
})

test('shadcn: the theme’s variables survive Tailwind’s reset', async ({ page }) => {
  await openStory(page, 'styling--shadcn')
  await part(page, 'token-value').first().click()
  await expect(part(page, 'checkbox').first()).toHaveCSS('background-color', 'oklch(0.48 0.11 160)')
  await expect(part(page, 'token').first()).toHaveCSS('border-top-width', '1px')
  await expectAccessible(page)
})

test('read-only: nothing can be pressed', async ({ page }) => {
  await openStory(page, 'features--read-only')
  await expect(part(page, 'token')).toHaveCount(2)
  await expect(page.getByRole('button')).toHaveCount(0)
})

test('Arabic runs right to left, popovers too', async ({ page }) => {
  await openStory(page, 'features--right-to-left')
  const bar = part(page, 'bar')
  const [trigger, token] = [
    await part(bar, 'trigger').boundingBox(),
    await part(bar, 'token').first().boundingBox(),
  ]
  expect(trigger.x).toBeGreaterThan(token.x)
  await part(bar, 'token-value').nth(1).click()
  await expect(part(part(page, 'popover'), 'slider')).toHaveAttribute('dir', 'rtl')
  await expectAccessible(page)
})

test('remote options load the next page at the end of the list', async ({ page }) => {
  await openStory(page, 'features--remote-options')
  await part(page, 'token-value').click()
  await expect(part(page, 'item').first()).toHaveAttribute('aria-setsize', '42')
  await page.keyboard.press('End')
  await expect(part(page, 'item').first()).toHaveAttribute('aria-setsize', '82')
  await page.waitForTimeout(700)
  await expect(part(page, 'item').first()).toHaveAttribute('aria-setsize', '82')
})

test('a condition can be dragged into a group', async ({ page }) => {
  await openStory(page, 'features--three-views')
  await part(page, 'builder-handle')
    .first()
    .dragTo(part(page, 'builder-row').last(), { targetPosition: { x: 300, y: 4 } })
  await expect(part(page, 'search-input')).toHaveValue(
    '((priority:urgent OR status:todo,doing OR estimate:>8))',
  )
  await expect(part(page, 'popover')).toHaveCount(0)
})

test('a day and a time make one value', async ({ page }) => {
  await openStory(page, 'features--three-views')
  await openEditor(page, 'Created')
  await page.keyboard.type('2020-03-04')
  await page.getByLabel('Time', { exact: true }).fill('09:30')
  await button(page, /March 10, 2020/).click()
  await expect(part(page, 'search-input')).toHaveValue(/created:2020-03-10T09:30$/)
  await expectAccessible(page)
})

test('extensions: a place and a radius, a custom operator, and an async one', async ({ page }) => {
  await openStory(page, 'features--extensions')
  const cities = page.locator('.row .title')
  await expect(cities).toHaveText(['Amsterdam', 'Bern', 'Brussels', 'London', 'Lyon'])
  await part(page, 'token-value').first().click()
  await page.getByLabel('Place').fill('zuri')
  await button(page, 'Zürich').click()
  await page.getByLabel('Radius').fill('400')
  await expect(part(page, 'token-value').first()).toHaveText('47.38, 8.54 · 400 km')
  await expectAccessible(page)
  await page.keyboard.press('Escape')
  await expect(cities).toHaveText(['Bern', 'Lyon'])

  await openEditor(page, 'Elevation')
  await page.getByRole('combobox', { name: 'Operator' }).selectOption('is about')
  await page.getByRole('textbox', { name: 'Value' }).fill('500')
  await expect(cities).toHaveText(['Bern'])
  await page.keyboard.press('Escape')
  await expect(part(page, 'search-input')).toHaveValue(/elevation:is_about\(500\)$/)

  await part(page, 'search-input').fill('label:sounds_like(madrood)')
  await expect(cities).toHaveText(['Madrid'])
  await expect(page.getByRole('list', { name: 'Cities' })).toHaveAttribute('aria-busy', 'false')
})

test('a million rows: the list reaches the last, and follows a filter', async ({ page }) => {
  await openStory(page, 'features--million-rows')
  await page
    .getByRole('region', { name: 'Issues' })
    .evaluate((list) => list.scrollTo(0, list.scrollHeight))
  await expect(page.locator('.row .key').last()).toHaveText('FB-1000000')
  await openEditor(page, 'Customer')
  await page.keyboard.press('Enter')
  await expect(page.getByTestId('total')).toHaveText('100 issues')
})

test('email, URL and phone columns ask for their keyboards', async ({ page }) => {
  await openStory(page, 'features--every-editor')
  for (const [column, mode] of Object.entries({ Email: 'email', Site: 'url', Phone: 'tel' })) {
    await openEditor(page, column)
    await expect(part(page, 'input')).toHaveAttribute('inputmode', mode)
    await page.keyboard.press('Escape')
  }
})

test('live data: an open list follows the rows, and its counts add up to them', async ({
  page,
}) => {
  await openStory(page, 'features--live-data', '&args=size:2000')
  await part(page, 'token-value').click()
  const countOf = (name) => part(option(page, name), 'item-count')
  const first = await countOf('Done').innerText()
  await expect(countOf('Done')).not.toHaveText(first)
  await option(page, 'Backlog').click()
  await page.keyboard.press('Escape')
  await button(page, 'Pause').click()
  await part(page, 'token-value').click()
  const counts = await page
    .locator('[role=option][aria-checked=true] [data-filterbar=item-count]')
    .allInnerTexts()
  const total = counts.reduce((sum, text) => sum + Number(text.replaceAll(',', '')), 0)
  expect(counts).toHaveLength(3)
  await expect(page.getByTestId('total')).toHaveText(`${total.toLocaleString('en')} issues`)
})
