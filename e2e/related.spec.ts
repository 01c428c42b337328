import {
  button,
  expect,
  expectAccessible,
  openFixture,
  openStory,
  option,
  part,
  test,
} from './support'

const STORY = 'examples--related-rows'
const total = (page) => page.getByTestId('total')
const search = (page) => part(page, 'search-input')
const firstToken = (page) => part(page, 'token').first()

async function enter(page, ...texts) {
  for (const text of texts) {
    await page.keyboard.type(text)
    await page.keyboard.press('Enter')
  }
}

async function startWith(page, query) {
  await openStory(page, STORY)
  await search(page).fill(query)
  await page.keyboard.press('Enter')
  await expect(firstToken(page)).toBeAttached()
}

test('one token for one flight, by the keyboard alone', async ({ page }) => {
  await openStory(page, STORY)
  await button(page, 'Filter').press('Enter')
  await enter(page, 'Flights')
  await expect(option(page, 'Has none')).toBeVisible()
  await expectAccessible(page)
  await enter(page, 'Delay', '>120')
  await expect(firstToken(page)).toHaveText('Flightshas one whereDelay > 120 min')
  await expect(button(page, 'Filter')).toBeFocused()

  await part(page, 'token-value').press('Enter')
  await expect(page.getByRole('combobox', { name: 'Flights' })).toBeFocused()
  await button(page, 'Add condition').press('Enter')
  await enter(page, 'State', 'CA')
  await expect(search(page)).toHaveValue('flights:{delay:>120 destination:{state:CA}}')
  await page.keyboard.press('Escape')
  await expect(button(page, 'Add condition').last()).toBeFocused()
  await expect(total(page)).toHaveText('18 of 224 airports')
  await expectAccessible(page)

  await button(page, /^Remove filter: Delay/).press('Backspace')
  await expect(search(page)).toHaveValue('flights:{destination:{state:CA}}')
  await expect(button(page, /^Remove filter: Destination/)).toBeFocused()
  await page.keyboard.press('Control+z')
  await expect(total(page)).toHaveText('18 of 224 airports')
  await page.keyboard.press('Escape')
  await expect(part(page, 'popover')).toHaveCount(0)
  await expect(part(page, 'token-value')).toBeFocused()
})

test('a token becomes a count, and compares two columns of a flight', async ({ page }) => {
  await startWith(page, 'flights:{delayed:>2001-01-01}')
  await part(page, 'token-operator').click()
  await option(page, 'Number of Flights').click()
  await expect(page.getByRole('textbox', { name: 'Value' })).toBeFocused()
  await page.keyboard.type('10')
  await button(page, /change the value of Delayed to$/).click()
  await button(page, 'Another column…').click()
  await expect(page.getByRole('combobox', { name: 'Column' })).toBeFocused()
  await page.getByRole('combobox', { name: 'Unit' }).selectOption('hour')
  await expectAccessible(page)
  await page.getByRole('textbox', { name: 'Amount to add' }).focus()
  await enter(page, '2')
  await expect(search(page)).toHaveValue('flights:count{delayed:>@scheduled+2h}:>10')
  await expect(total(page)).toHaveText('5 of 224 airports')
})

test('the panel shows that any of a link’s inner conditions may hold', async ({ page }) => {
  const or = ['due', 'points'].map((columnId) => ({ columnId, operator: 'is empty', values: [] }))
  const filters = [{ columnId: 'copy', where: [{ or }] }]
  await openFixture(page, { related: true, panel: {}, filters })
  const panel = part(page, 'panel')
  await expect(button(part(panel, 'section'), 'Match any')).toHaveAttribute('aria-pressed', 'true')
  await button(panel, 'Clear Copy').click()
  await expect(page.getByTestId('json')).toHaveText('[]')
})

test.describe('on a phone', () => {
  test.use({ viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true })

  test('sheets open over each other, also from right to left', async ({ page }) => {
    await startWith(page, 'flights:{delay:>120 destination:{state:CA}}')
    await page.evaluate(() => document.documentElement.setAttribute('dir', 'rtl'))
    await part(page, 'token-value').tap()
    await button(page, /change the value of State$/).tap()
    await option(page, 'AK').tap()
    await button(page, 'Done').first().tap()
    await expect(part(page, 'popover')).toHaveCount(1)
    await expect(search(page)).toHaveValue('flights:{delay:>120 destination:{state:CA,AK}}')
    const overflow = (element) => element.scrollWidth - element.clientWidth
    expect(await part(page, 'popover').evaluate(overflow)).toBe(0)
    expect(await page.locator('html').evaluate(overflow)).toBe(0)
    await expectAccessible(page)
  })
})
