import { button, expect, expectAccessible, openStory, option, part, test } from './support'

const query = (page) => page.locator('pre').first()

async function typeInMenu(page, text, row) {
  await button(page, 'Filter').click()
  await page.keyboard.type(text)
  await expect(option(page, row).first()).toHaveAttribute('data-highlighted')
  await page.keyboard.press('Enter')
}

test.beforeEach(({ page }) => openStory(page, 'features--sentences'))

test('a sentence that the menu cannot read is asked about, and one undo takes the answer back', async ({
  page,
}) => {
  await typeInMenu(page, 'long calls that went badly', /^Ask for/)
  await expect(query(page)).toHaveText('length:>1800 outcome:Escalated,Dropped')
  await expect(button(page, 'Filter')).toBeFocused()
  await button(page, 'Undo').click()
  await expect(part(page, 'token')).toHaveCount(0)
  await typeInMenu(page, 'calls from Mars', /^Ask for/)
  await expect(part(page, 'popover')).toContainText('Not understood: “calls from Mars”')
  await expectAccessible(page)
})

test('a duration, a fiscal period and "me" are typed, shown and edited', async ({ page }) => {
  await typeInMenu(page, 'length over 1h 10m', 'Length is greater than 1h 10m')
  await typeInMenu(page, 'fiscal year to date', 'Started is fiscal year to date')
  await typeInMenu(page, 'agent is me', 'Agent is Me')
  await part(page, 'token-value').first().click()
  await expect(page.getByRole('textbox')).toHaveValue('1h 10m')
  await expect(page.getByRole('slider')).toBeVisible()
  await page.keyboard.type('26:15')
  await page.keyboard.press('Enter')
  await expect(query(page)).toHaveText('length:>1575 started:year@4..today agent:is($(me))')
  await part(page, 'token-value').nth(1).click()
  await expect(button(page, 'Fiscal year to date')).toHaveAttribute('aria-pressed', 'true')
  await page.keyboard.press('Escape')
  const matches = page.getByText(/calls match$/)
  const before = await matches.textContent()
  await page.getByLabel('Signed in as').selectOption('Agent B')
  await expect(matches).not.toHaveText(before)
})
