// Frames and timers are held back here, to see what is drawn before the work that waits for a paint.
import { button, expect, openEditor, openFixture, option, part, test } from './support'

const query = (page) => page.getByTestId('query')

async function openHeld(page, settings, open) {
  await page.clock.install()
  await openFixture(page, settings)
  await open()
  await expect(option(page, /./).nth(2)).toBeVisible()
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 60_000))
}

test('a tick shows before the rows change, and they follow', async ({ page }) => {
  await openHeld(page, {}, () => openEditor(page, 'Status'))
  await page.keyboard.press('Enter')
  await expect(option(page, 'To do')).toHaveAttribute('aria-checked', 'true')
  await expect(query(page)).toHaveText('')
  await page.clock.runFor(20)
  await expect(query(page)).toHaveText('status:todo')
  await expect(option(page, 'To do')).toHaveAttribute('aria-checked', 'true')
})

test('keys that come before the paint find the tick applied', async ({ page }) => {
  await openHeld(page, {}, () => openEditor(page, 'Status'))
  for (const key of ['Enter', 'ArrowDown', 'Enter', 'ArrowDown', 'Enter', 'Enter', 'Escape'])
    await page.keyboard.press(key)
  await expect(query(page)).toHaveText('status:todo,doing')
})

test('unticking the last option and Escape leave no token', async ({ page }) => {
  await openHeld(page, { query: 'status:todo' }, () => part(page, 'token-value').click())
  await page.keyboard.press('Enter')
  await page.keyboard.press('Escape')
  await expect(part(page, 'token')).toHaveCount(0)
})

test('a key shows its labels before its counts, and Enter waits for the query', async ({
  page,
}) => {
  await openHeld(page, {}, () => button(page, 'Filter').click())
  await page.keyboard.insertText('doin')
  await expect(option(page, 'Doing')).toBeVisible()
  await expect(part(page, 'item-count')).toHaveCount(0)
  await page.clock.runFor(20)
  await expect(part(option(page, 'Doing'), 'item-count')).toHaveText('2')

  await part(page, 'list-search').fill('points>5')
  await page.keyboard.press('Enter')
  await expect(query(page)).toHaveText('points:>5')
})
