import type { Locator, Page } from '@playwright/test'
import { button, expect, expectAccessible, openFixture, part, test } from './support'

const day = (page: Page, date: number, month = 'March'): Locator =>
  button(page, new RegExp(`${month} ${date}, 2026`))

const expectPreview = (page: Page, ...dates: number[]): Promise<void> =>
  expect(page.locator('.filterbar-preview')).toHaveText(dates.map(String))

async function openCalendar(page: Page, query: string): Promise<void> {
  await openFixture(page, { query })
  await part(page, 'token-value').click()
}

/** Starts a new range on 10 March. */
async function pickFirstEnd(page: Page): Promise<void> {
  await openCalendar(page, 'due:2026-03-02..2026-03-04')
  await day(page, 10).click()
  await expect(page.getByTestId('query')).toHaveText('due:>=2026-03-10')
}

test('the days up to the pointer are marked, either way, until the second end is picked', async ({
  page,
}) => {
  await pickFirstEnd(page)
  await expectPreview(page)
  await day(page, 13).hover()
  await expectPreview(page, 11, 12, 13)
  await expect(page.getByRole('gridcell', { selected: true })).toHaveText(['10'])
  await expectAccessible(page)
  await button(page, 'Range').hover()
  await expectPreview(page)
  await day(page, 7).hover()
  await expectPreview(page, 7, 8, 9)
  await day(page, 7).click()
  await expect(page.getByTestId('query')).toHaveText('due:2026-03-07..2026-03-10')
  await day(page, 20).hover()
  await expectPreview(page)
})

test('the keys take the preview from a resting pointer, into the next month too', async ({
  page,
}) => {
  await pickFirstEnd(page)
  await day(page, 20).hover()
  await page.keyboard.press('ArrowRight')
  await expectPreview(page, 11)
  await page.keyboard.press('ArrowUp')
  await expectPreview(page, 4, 5, 6, 7, 8, 9)
  await page.keyboard.press('PageDown')
  await expect(day(page, 4, 'April')).toBeFocused()
  await expectPreview(page, 30, 31, 1, 2, 3, 4)
  await page.keyboard.press('Tab')
  await expectPreview(page)
})

test('a single date has no preview', async ({ page }) => {
  await openCalendar(page, 'due:2026-03-10')
  await day(page, 13).hover()
  await day(page, 14).focus()
  await expectPreview(page)
})

test('the preview has an edge in forced colours, and closes on its far side right to left', async ({
  page,
}) => {
  await page.emulateMedia({ forcedColors: 'active' })
  await pickFirstEnd(page)
  await page.evaluate(() => document.documentElement.setAttribute('dir', 'rtl'))
  await day(page, 12).hover()
  await expect(day(page, 11)).toHaveCSS('border-style', 'dashed none')
  await expect(day(page, 12)).toHaveCSS('border-style', 'dashed none dashed dashed')
  await day(page, 8).hover()
  await expect(day(page, 8)).toHaveCSS('border-style', 'dashed dashed dashed none')
})
