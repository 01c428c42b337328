// Each load of these stories starts a database, so a test has many steps.
import { readFileSync } from 'node:fs'
import { csvParse } from 'd3-dsv'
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

const STARTING = { timeout: 90_000 }
const section = (page, column) => part(page, 'section').and(page.locator(`[data-column=${column}]`))
const numberIn = async (locator) => Number((await locator.innerText()).replace(/\D/g, ''))

async function exported(page) {
  const download = page.waitForEvent('download')
  await button(page, 'Export CSV').click()
  return csvParse(readFileSync(await (await download).path(), 'utf8').slice(1))
}

async function dragAcross(page, histogram, from, to) {
  const { x, y, width } = await histogram.boundingBox()
  await page.mouse.move(x + width * from, y + 10)
  await page.mouse.down()
  await page.mouse.move(x + width * to, y + 10)
  await page.mouse.up()
}

test('orders: paging, sorting, remote options, views and a reload', async ({ page }) => {
  await openStory(page, 'examples--server')
  const total = page.getByTestId('total')
  await expect(total).toHaveText(/\d orders/, STARTING)
  await button(page, 'Clear').click()
  await expect(total).toHaveText('5,000 orders')
  const header = (name) => page.getByRole('columnheader', { name })
  await expect(header('Tags').getByRole('button')).toHaveCount(0)
  await button(page, 'Next').click()
  await header('Order').getByRole('button').click()
  await expect(page.getByRole('row').nth(1)).toContainText(/^5000/)
  await expect(page.getByText('Page 1 of 500')).toBeVisible()

  await button(page, 'Next').click()
  await openEditor(page, 'Customer')
  await page.keyboard.type('hotel 101')
  await expect(part(part(page, 'popover'), 'item')).toHaveText(['Hôtel 101 51'])
  await page.keyboard.press('Enter')
  await expect(total).toHaveText('51 orders')
  await expect(page.getByText('Page 1 of 6')).toBeVisible()
  await expect(page.getByRole('region', { name: 'WHERE' })).toContainText(
    '"customer_id" = ANY((string_to_array($1',
  )
  await expectAccessible(page)
  await page.keyboard.press('Escape')

  await test.step('a view brings back its sort', async () => {
    await part(page, 'views-trigger').click()
    await page.getByRole('textbox', { name: 'Save as a new view' }).fill('Hotel')
    await page.keyboard.press('Enter')
    await expect(part(page, 'views-trigger')).toHaveText('Hotel')
    await page.keyboard.press('Escape')
    await header('Total').getByRole('button').click()
    await expect(part(page, 'views-trigger')).toHaveText('Hotel Modified')
    await part(page, 'views-trigger').click()
    await button(page, 'Hotel').click()
    await expect(header('Order')).toHaveAttribute('aria-sort', 'descending')
  })

  await button(page, 'Next').click()
  await expect(page).toHaveURL(/page=2/)
  await expect(page.locator('tbody')).toHaveAttribute('data-stale', 'false')
  const ids = page.locator('tbody td:nth-child(2)')
  const before = await ids.allInnerTexts()
  await page.reload()
  await expect(ids).toHaveText(before, STARTING)
  await expect(part(page, 'token-value')).toHaveText('Hôtel 101')
})

test('orders: sums, export, a bulk action, no results, and a server that is down', async ({
  page,
}) => {
  await openStory(page, 'examples--server', '&filters=status:refunded+total:>500&sort=id')
  const [total, selection] = [page.getByTestId('total'), page.getByTestId('selection')]
  await expect(total).toHaveText(/\d orders/, STARTING)
  const matching = await numberIn(total)

  await test.step('the footer adds up the rows of the file', async () => {
    const rows = await exported(page)
    expect(rows).toHaveLength(matching)
    expect(matching).toBeGreaterThan(20)
    const sum = rows.reduce((all, row) => all + Number(row.Total), 0)
    expect(await numberIn(page.getByTestId('sum'))).toBe(sum)
    await expect(part(section(page, 'total'), 'histogram')).toBeVisible()
  })

  await test.step('all matching but two, and then those two by their ids', async () => {
    const boxes = page.getByRole('checkbox', { name: /^Select order/ })
    const ids = page.locator('tbody td:nth-child(2)')
    const kept = (await ids.allInnerTexts()).slice(0, 2)
    await page.getByLabel('Select all matching').check()
    for (const place of [0, 1]) await boxes.nth(place).uncheck()
    await expect(selection).toHaveText(`All ${matching} matching, except 2`)
    await expectAccessible(page, 'html')
    expect(await exported(page)).toHaveLength(matching - 2)
    await button(page, 'Mark as shipped').click()
    await expect(selection).toHaveText(`${matching - 2} marked as shipped`)
    await expect(ids).toHaveText(kept)
    for (const place of [0, 1]) await boxes.nth(place).check()
    await button(page, 'Mark as shipped').click()
    await expect(selection).toHaveText('2 marked as shipped')
  })

  await test.step('the way out of no results', async () => {
    const hint = part(page, 'no-results-hint')
    await expect(hint).toHaveText(/^Without Status is Refunded: [\d,]+ results$/)
    const promised = await numberIn(hint)
    await button(page, 'Remove this filter').click()
    await expect(total).toHaveText(`${promised.toLocaleString('en')} orders`)
  })

  await test.step('with no conditions, the bulk action is refused', async () => {
    await button(page, 'Clear').click()
    await expect(total).toHaveText('5,000 orders')
    await page.getByLabel('Select all matching').check()
    await button(page, 'Mark as shipped').click()
    await expect(selection).toContainText(/condition/)
  })

  await test.step('old rows stay, dimmed, until a retry works', async () => {
    await page.getByLabel('Server down').check()
    await dragAcross(page, part(section(page, 'placed'), 'histogram'), 0.3, 0.6)
    await expect(page.getByRole('alert')).toContainText('The server is down.')
    await expect(page.locator('tbody tr')).toHaveCount(10)
    await expect(page.locator('tbody')).toHaveCSS('opacity', '0.45')
    await expect(button(page, 'Mark as shipped')).toBeDisabled()
    await page.getByLabel('Server down').uncheck()
    await button(page, 'Try again').click()
    await expect(page.locator('tbody')).toHaveCSS('opacity', '1')
    expect(await numberIn(total)).toBeLessThan(3000)
    await expect(selection).toHaveText('Tick orders to change them')
  })

  await test.step('a slow reply to an earlier filter is ignored', async () => {
    await page.getByLabel('Slow replies').check()
    await openEditor(page, 'Status')
    await option(page, 'Paid').click()
    await page.keyboard.press('Escape')
    await page.getByLabel('Slow replies').uncheck()
    await button(page, 'Clear').click()
    await expect(total).toHaveText('5,000 orders')
    await page.waitForTimeout(2500)
    await expect(total).toHaveText('5,000 orders')
  })
})

test('logs: counts, the timeline, scrolling past a failure, and a reload', async ({ page }) => {
  await openStory(page, 'examples--log-viewer-on-server')
  const [total, lines] = [page.getByTestId('total'), page.locator('.rows .row')]
  const row = part(section(page, 'service'), 'item').first()
  await expect(row).toContainText(/payments \d/, STARTING)
  await expect(page.getByRole('checkbox', { name: 'Empty' })).toHaveCount(0)
  const count = await numberIn(part(row, 'item-count'))
  await row.click()
  await expect(total).toHaveText(`${count} lines`)
  await expect(section(page, 'duration').getByRole('slider')).toHaveCount(2)
  await expect(part(section(page, 'duration'), 'histogram')).toBeVisible()
  await expectAccessible(page, 'html')

  await expect(lines).toHaveCount(50)
  await button(page, 'More lines').scrollIntoViewIfNeeded()
  await expect(lines).toHaveCount(100)
  await page.getByLabel('Server down').check()
  await button(page, 'More lines').scrollIntoViewIfNeeded()
  await expect(page.getByRole('alert')).toContainText('The server is down.')
  await page.getByLabel('Server down').uncheck()
  await button(page, 'Try again').click()
  await expect(lines).toHaveCount(150)

  await dragAcross(page, part(section(page, 'time'), 'histogram'), 0.6, 0.85)
  await expect(page).toHaveURL(/time:/)
  await expect(total).not.toHaveText(`${count} lines`)
  await expect(lines).toHaveCount(50)
  await expect(lines.first()).toBeInViewport()
  const tokens = await part(page, 'token').allTextContents()
  await page.reload()
  await expect(part(page, 'token')).toHaveText(tokens)
})
