import { button, expect, openEditor, openFixture, option, part, test } from './support'

const query = (page) => page.getByTestId('query')

for (const [locale, typed, stored] of [
  ['en', '11.01', '11.01'],
  ['en', '-0.01', '-0.01'],
  ['de', '11,01', '11.01'],
]) {
  test(`${typed} in ${locale} is never rewritten`, async ({ page }) => {
    await openFixture(page, { hook: { locale }, bar: { debounce: 0 } })
    await openEditor(page, 'Points')
    for (const [index, key] of [...typed].entries()) {
      await page.keyboard.press(key)
      await page.waitForTimeout(60)
      await expect(part(page, 'input')).toHaveValue(typed.slice(0, index + 1))
    }
    await expect(query(page)).toHaveText(`points:${stored}`)
  })
}

test('a half-typed year is left alone, and explained on Enter', async ({ page }) => {
  await openFixture(page, { bar: { debounce: 0 } })
  await openEditor(page, 'Due')
  await page.keyboard.type('Mar 9, 20', { delay: 30 })
  await page.keyboard.press('Enter')
  await expect(page.getByRole('alert')).toHaveText('Due: "Mar 9, 20" needs a year of four digits.')
  await expect(query(page)).toBeEmpty()
  await page.keyboard.type('26')
  await expect(query(page)).toHaveText('due:2026-03-09')
  await expect(part(page, 'input')).toHaveValue('Mar 9, 2026')
})

test('a parent that echoes 300 ms late moves no caret and loses no key', async ({ page }) => {
  await openFixture(page, { query: 'title:ad', echoDelay: 300, bar: { debounce: 0 } })
  await part(page, 'token-value').click()
  await page.keyboard.press('End')
  await page.keyboard.press('ArrowLeft')
  await page.keyboard.type('bc123456', { delay: 90 })
  await expect(query(page)).toHaveText('title:abc123456d')
  await expect(part(page, 'input')).toHaveValue('abc123456d')
  await expect(part(page, 'input')).toHaveJSProperty('selectionStart', 9)
})

for (const [name, reset] of [
  ['the parent', () => window.app.setFilters([])],
  ['an action', () => window.app.actions.removeAllFilters()],
]) {
  test(`a reset by ${name} clears the draft, and no timer brings it back`, async ({ page }) => {
    await page.clock.install()
    await openFixture(page, { query: 'points:5', bar: { debounce: 600_000 } })
    await openEditor(page, 'Title')
    await page.keyboard.type('abc')
    await page.evaluate(reset)
    await expect(part(page, 'input')).toHaveValue('')
    await page.clock.fastForward(700_000)
    await page.keyboard.press('Escape')
    await expect(part(page, 'popover')).toHaveCount(0)
    await expect(query(page)).toBeEmpty()
  })
}

test('closing commits the draft, by Escape or by a click outside', async ({ page }) => {
  await openFixture(page, { bar: { debounce: 600_000 } })
  await openEditor(page, 'Title')
  await page.keyboard.type('abc')
  await page.keyboard.press('Escape')
  await expect(query(page)).toHaveText('title:abc')
  await part(page, 'token-value').click()
  await part(page, 'input').fill('xyz')
  await page.mouse.click(900, 600)
  await expect(query(page)).toHaveText('title:xyz')
})

test('a range and back keeps the value, and clearing the lower bound leaves the upper', async ({
  page,
}) => {
  await openFixture(page, { query: 'points:5' })
  await part(page, 'token-value').click()
  await button(page, 'Range').click()
  await expect(page.getByRole('textbox', { name: 'From' })).toHaveValue('5')
  await button(page, 'Value').click()
  await expect(query(page)).toHaveText('points:5')
  await button(page, 'Range').click()
  await page.getByRole('textbox', { name: 'To' }).fill('9')
  await expect(query(page)).toHaveText('points:5..9')
  await page.getByRole('textbox', { name: 'From' }).fill('')
  await expect(query(page)).toHaveText('points:<=9')
  await expect(page.getByRole('textbox', { name: 'To' })).toHaveValue('9')
})

test('the Enter that confirms IME text selects nothing', async ({ page }) => {
  await openFixture(page)
  const confirm = async () => {
    await page.locator(':focus').dispatchEvent('keydown', { key: 'Enter', isComposing: true })
    await page.locator(':focus').dispatchEvent('keydown', { key: 'Enter', keyCode: 229 })
  }
  await button(page, 'Filter').click()
  await confirm()
  await expect(option(page, 'Status')).toBeVisible()
  await page.keyboard.press('Enter')
  await confirm()
  await expect(part(page, 'input')).toBeFocused()
})

test('equal but new props cause no change callback and no lost focus', async ({ page }) => {
  await openFixture(page, { query: 'title:a status:todo' })
  await part(page, 'token-value').first().click()
  const input = await part(page, 'input').elementHandle()
  for (let i = 0; i < 5; i++) await page.evaluate(() => window.app.render())
  expect(await input.evaluate((element) => element === document.activeElement)).toBe(true)
  await expect(page.getByTestId('changes')).toHaveText('0')
})

test('three actions in one handler all take effect', async ({ page }) => {
  await openFixture(page, { echoDelay: 300 })
  await page.evaluate(() => {
    window.app.actions.addFilterValue('status', ['todo'])
    window.app.actions.addFilterValue('status', ['done'])
    window.app.actions.setFilterValue('points', [0])
  })
  await expect(query(page)).toHaveText('status:todo,done points:0')
  await expect(page.getByTestId('has-todo')).toHaveText('true')
})

test('half-typed query text never destroys the applied filters', async ({ page }) => {
  await openFixture(page, { query: 'status:todo', extras: true, bar: { debounce: 0 } })
  const input = part(page, 'search-input')
  await input.focus()
  await page.keyboard.press('End')
  await page.keyboard.type(' points:>x (title:"zz', { delay: 30 })
  await expect(part(page, 'error')).toContainText('is never closed')
  await expect(page.getByTestId('changes')).toHaveText('0')
  await page.keyboard.press('Escape')
  await page.keyboard.press('Escape')
  await expect(input).toHaveValue('status:todo')
})

test('text that ends up invalid gives back the value from before it', async ({ page }) => {
  await openFixture(page, { query: 'points:>500' })
  await part(page, 'token-value').click()
  await part(page, 'input').fill('12')
  await expect(query(page)).toHaveText('points:>12')
  await page.keyboard.press('x')
  await page.keyboard.press('Escape')
  await expect(query(page)).toHaveText('points:>500')
})

test('focus is not lost when Discard goes, or a token whose editor is open', async ({ page }) => {
  await openFixture(page, { query: 'title:a', extras: true, hook: { manualApply: true } })
  await part(page, 'search-input').fill('title:zz ')
  await button(part(page, 'search'), 'Discard').click()
  await expect(part(page, 'search-input')).toBeFocused()
  await part(page, 'token-value').click()
  await page.evaluate(() => window.app.setFilters([]))
  await expect(button(page, 'Filter')).toBeFocused()
})

test('numbers and dates can be typed when the slider and calendar cannot be downloaded', async ({
  page,
}) => {
  await openFixture(page, { hook: { locale: 'de' } })
  await openEditor(page, 'Status')
  await page.keyboard.press('Escape')
  await page.route(/\.js$/, (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'throw 1' }),
  )
  await openEditor(page, 'Points')
  await page.keyboard.type('11,5')
  await page.keyboard.press('Enter')
  await openEditor(page, 'Due')
  await page.keyboard.type('9.3.2026')
  await page.keyboard.press('Enter')
  await expect(query(page)).toHaveText('points:11.5 due:2026-03-09')
  await expect(part(page, 'trigger')).toBeFocused()
})
