import {
  button,
  expect,
  expectAccessible,
  openEditor,
  openFixture,
  openStory,
  part,
  test,
} from './support'

const query = (page) => page.getByTestId('query')

/** As a spreadsheet's copy arrives, with its line breaks. */
const paste = (page, text) =>
  page.evaluate((data) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', data)
    document.activeElement.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    )
  }, text)

const provideUsers = (page) =>
  page.addInitScript(() => {
    const users = [
      { value: 'u7', label: 'Night shift' },
      { value: 'u8', label: 'Day shift' },
    ]
    window.loadOptions = async ({ search, values }) => {
      await new Promise((resolve) => setTimeout(resolve, 30))
      const fits = ({ value, label }) =>
        values
          ? values.includes(value)
          : search && label.toLowerCase().includes(search.toLowerCase())
      return { options: users.filter(fits) }
    }
  })

test('the search box reads habits, the app’s words and remote labels', async ({ page }) => {
  await provideUsers(page)
  await openFixture(page, { extras: true, bar: { words: { '@me': 'u1' } } })
  await part(page, 'search-input').fill(
    'NOT status:done points >= 5 tag:c++ owner:@me remote:night shift',
  )
  await page.keyboard.press('Enter')
  await expect(query(page)).toHaveText('-status:done points:>=5 tag:C++ owner:u1 remote:u7')
  await part(page, 'search-input').fill('remote:shift')
  await page.keyboard.press('Enter')
  await expect(part(page, 'error')).toContainText('Remote has no option "shift". Did you mean')
})

test('a refused query leaves the filters as they were before the typing', async ({ page }) => {
  await openFixture(page, { query: 'points:5', extras: true, bar: { debounce: 0 } })
  await part(page, 'search-input').focus()
  await page.keyboard.press('End')
  await page.keyboard.type(' assignee')
  await expect(query(page)).toHaveText('points:5 assignee')
  await page.keyboard.type(':@me')
  await expect(part(page, 'error')).toHaveText('Unknown column "assignee".')
  await expect(query(page)).toHaveText('points:5')
  await expect(part(page, 'search-input')).toHaveValue('points:5 assignee:@me')
})

test('the menu shows how it read the text, and Enter applies that', async ({ page }) => {
  await openFixture(page)
  for (const [text, reading] of [
    ['todo', /Status › To do/],
    ['not done', 'Status is not Done'],
    ['last month', 'Due is last month'],
    ['points > 500', 'Points is greater than 500'],
    ['no owner', 'Owner is empty'],
  ]) {
    await button(page, 'Filter').click()
    await page.keyboard.type(text)
    await expect(page.locator('[role=option][data-highlighted]')).toContainText(reading)
    await page.keyboard.press('Enter')
  }
  await expect(query(page)).toHaveText('-status:done due:month-1 points:>500 owner:empty()')
  await button(page, 'Filter').click()
  await page.keyboard.type('status:dnoe')
  await expect(part(page, 'list-status')).toContainText('Did you mean "Done"?')
  await expect(page.getByRole('option')).toHaveCount(0)
})

test('pasted cells become several values, which can be removed one by one', async ({ page }) => {
  await openFixture(page)
  await openEditor(page, 'Points')
  await paste(page, '101\r\n102\r\n103\r\n')
  await expect(query(page)).toHaveText('points:is_any_of(101,102,103)')
  await expectAccessible(page)
  await button(page, 'Remove 102').press('Enter')
  await expect(query(page)).toHaveText('points:is_any_of(101,103)')
  await expect(button(page, 'Remove 103')).toBeFocused()
  await part(page, 'input').first().click()
  await paste(page, '7\t8')
  await expect(query(page)).toHaveText('points:101,7,8,103')
  await page.keyboard.press('Escape')
  await openEditor(page, 'Title')
  await paste(page, Array.from({ length: 5000 }, (_, i) => `id ${i}`).join('\t'))
  await page.keyboard.press('Enter')
  await expect(part(page, 'token-value').last()).toHaveText('id 0 +4,999')
  await part(page, 'token-value').last().click()
  await expect(part(page, 'input')).toHaveCount(52)
  await expect(part(page, 'more-values')).toHaveText('Show more (4,949)')
})

test('a list ticks what is pasted or typed word by word, and names what it lacks', async ({
  page,
}) => {
  await provideUsers(page)
  await openFixture(page)
  await openEditor(page, 'Status')
  await page.keyboard.type('doing')
  await page.keyboard.press('Enter')
  await page.keyboard.type('to d')
  await page.keyboard.press('Enter')
  await expect(query(page)).toHaveText('status:doing,todo')
  await paste(page, 'DONE\nBlocked\ntodo')
  await expect(query(page)).toHaveText('status:doing,todo,done')
  await expect(part(page, 'list-status')).toHaveText('Not found: Blocked')
  await page.keyboard.press('Escape')
  await openEditor(page, 'Remote')
  await paste(page, 'u8\nnight shift\nu9')
  await expect(query(page)).toContainText('remote:u8,u7')
  await expect(part(page, 'list-status')).toHaveText('Not found: u9')
})

test('the number field reads comparisons, ranges and lists, and gets the focus back', async ({
  page,
}) => {
  await openFixture(page, { query: 'points:1' })
  for (const [text, stored] of [
    ['101 102 103', 'points:is_any_of(101,102,103)'],
    ['>10k', 'points:>10000'],
    ['5..20', 'points:5..20'],
  ]) {
    await page.evaluate(() => window.app.actions.setFilters([{ columnId: 'points', values: [1] }]))
    await part(page, 'token-value').click()
    await part(page, 'input').fill(text)
    await page.keyboard.press('Enter')
    await expect(query(page)).toHaveText(stored)
  }
  await button(page, 'Clear').click()
  await openEditor(page, 'Points')
  await page.getByRole('combobox', { name: 'Operator' }).focus()
  await page.getByRole('combobox', { name: 'Operator' }).selectOption('is less than')
  await page.keyboard.type('7')
  await button(page, 'Range').click()
  await expect(page.getByRole('textbox', { name: 'From' })).toBeFocused()
  await expect(part(page, 'token')).toHaveAccessibleName('Points is up to 7')
  await expect(part(page, 'token-operator')).toHaveText('is')
})

test('the date field shows words, finds presets, and applies nothing on the way', async ({
  page,
}) => {
  await openFixture(page, { query: 'due:month-1', bar: { debounce: 0 } })
  await part(page, 'token-value').click()
  await expect(part(page, 'input')).toHaveValue('last month')
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.type('2024-02-29', { delay: 40 })
  await expect(query(page)).toHaveText('due:2024-02-29')
  await expect(page.getByTestId('changes')).toHaveText('1')
  await part(page, 'input').fill('yest')
  await expect(part(page, 'quick-choice')).toHaveText(['Yesterday'])
  await page.keyboard.press('Enter')
  await expect(query(page)).toHaveText('due:today-1d')
  await part(page, 'token-value').click()
  await part(page, 'input').fill('Last 7 days')
  await page.keyboard.press('Enter')
  await expect(query(page)).toHaveText('due:in_last(7d)')
})

test('grabbing a thumb leaves its value, and a drag reaches small ones', async ({ page }) => {
  await openStory(page, 'examples--wildlife-strikes', '&filters=cost:>10123')
  await part(page, 'token-value').click()
  const { x, y } = await part(page, 'slider-thumb').boundingBox()
  await page.mouse.move(x + 18, y + 12)
  await page.mouse.down()
  await page.mouse.move(x + 19, y + 12)
  await expect(page.getByRole('textbox')).toHaveValue('10123')
  await page.mouse.move(x - 50, y + 12)
  await page.mouse.up()
  await expect(page.getByRole('textbox')).toHaveValue(/^\d{3}$/)
})

test('under "match any" the tokens are joined by "or", and a lone group is not that', async ({
  page,
}) => {
  await openFixture(page, { urlKeys: ['filters'] }, '&filters=(status:todo OR points:5) title:a')
  await part(page, 'token-remove').last().click()
  await expect(page).toHaveURL(/filters=\(\(/)
  await page.reload()
  await expect(part(page, 'token')).toHaveCount(1)
  await openFixture(page, { query: 'status:todo OR points:5 OR title:a' })
  await expect(part(page, 'token-joiner')).toHaveText(['or', 'or'])
})

test('Enter never ticks a row of the search before', async ({ page }) => {
  await page.addInitScript(() => {
    const options = [
      { value: 'u7', label: 'Night shift' },
      { value: 'u8', label: 'Day shift' },
    ]
    window.loadOptions = ({ search }) =>
      search ? new Promise(() => {}) : Promise.resolve({ options })
  })
  await openFixture(page)
  await openEditor(page, 'Remote')
  await expect(page.getByRole('option', { name: 'Night shift' })).toBeVisible()
  await page.keyboard.type('day')
  await page.keyboard.press('Enter')
  await expect(query(page)).toHaveText('remote:u8')
})

test('one end of a range never wipes the other, and a bad pasted cell is named at once', async ({
  page,
}) => {
  await openFixture(page, { query: 'points:1..50' })
  await part(page, 'token-value').click()
  await page.getByRole('textbox', { name: 'To' }).fill('<20')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('alert')).toContainText('"<20" is not a number')
  await page.getByRole('textbox', { name: 'To' }).fill('<=20')
  await page.keyboard.press('Enter')
  await expect(query(page)).toHaveText('points:1..20')
  await button(page, 'Clear').click()
  await openEditor(page, 'Points')
  await paste(page, '101\nN/A\n103')
  await expect(page.getByRole('alert')).toContainText('"N/A" is not a number')
  await button(page, 'Remove N/A').click()
  await expect(query(page)).toHaveText('points:is_any_of(101,103)')
})

test('lines pasted after a colon in the search box are its values', async ({ page }) => {
  await openFixture(page, { extras: true })
  await part(page, 'search-input').fill('points:')
  await paste(page, '101\n102\n103')
  await expect(query(page)).toHaveText('points:is_any_of(101,102,103)')
})
