import { button, expect, expectAccessible, openStory, option, part, test } from './support'

const card = (page, name) =>
  page.locator('section').filter({ has: page.getByRole('heading', { name }) })

test.beforeEach(({ page }) => openStory(page, 'styling--editors'))

test('editors on the page filter by keyboard, and none takes the focus at first', async ({
  page,
}) => {
  await expect(part(page, 'slider')).toBeVisible()
  await expect(page.locator(':focus')).toHaveCount(0)
  await page.keyboard.press('Tab')
  await page.keyboard.type('prog')
  const count = await part(option(page, 'In progress'), 'item-count').innerText()
  await page.keyboard.press('Enter')
  await expect(page.getByTestId('total')).toHaveText(`${count.trim()} issues`)
  await button(page, 'Remove Status is In progress').click()
  await expect(option(page, 'In progress')).toHaveAttribute('aria-checked', 'false')
})

test('every piece passes axe, also while it shows an error or a search', async ({ page }) => {
  await card(page, 'Estimate').getByRole('textbox').first().fill('many')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('alert')).toContainText('many')
  await part(card(page, 'Status'), 'list-search').fill('o')
  await expect(card(page, 'Status').getByRole('button')).toBeVisible()
  await expect(page.getByRole('grid')).toBeVisible()
  await expectAccessible(page)
})

test('Shift+Home and Shift+End select the text of a list’s search', async ({ page }) => {
  const search = part(card(page, 'Status'), 'list-search')
  const selection = () => search.evaluate((input) => [input.selectionStart, input.selectionEnd])
  await search.fill('do')
  await page.keyboard.press('ArrowDown')
  const highlighted = await search.getAttribute('aria-activedescendant')
  await page.keyboard.press('Shift+Home')
  expect(await selection()).toEqual([0, 2])
  await page.keyboard.press('ArrowLeft')
  await page.keyboard.press('Shift+End')
  expect(await selection()).toEqual([0, 2])
  await expect(search).toHaveAttribute('aria-activedescendant', highlighted)
})
