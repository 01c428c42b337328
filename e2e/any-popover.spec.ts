// Base UI draws the popovers, in a portal.
import {
  button,
  expect,
  expectAccessible,
  openEditor,
  openFixture,
  openStory,
  option,
  part,
  test,
} from './support'

const STORY = 'styling--base-ui'
const GROUP = '(priority:urgent OR labels:bug)'
const AT_FIRST = `status:todo estimate:3 ${GROUP}`

const query = (page) => part(page, 'search-input')
const popovers = (page) => part(page, 'popover')
const trigger = (page) => button(page, 'Filter')
const token = (page, column) => page.locator(`[data-filterbar=token][data-column=${column}]`)

async function press(page, ...keys) {
  for (const key of keys)
    await (/^[A-Z]\w/.test(key) ? page.keyboard.press(key) : page.keyboard.type(key))
}

async function openMenu(page) {
  await trigger(page).click()
  await expect(part(page, 'list-search')).toBeFocused()
}

test.describe('as the popoverComponent', () => {
  test.beforeEach(({ page }) => openStory(page, STORY))

  test('it opens under its button with the focus, and Escape gives the focus back', async ({
    page,
  }) => {
    await openMenu(page)
    await expect(
      page.locator('[data-base-ui-portal]').getByRole('dialog', { name: 'Filter' }),
    ).toBeVisible()
    await expectAccessible(page)
    const [above, below] = [await trigger(page).boundingBox(), await popovers(page).boundingBox()]
    expect(below.x).toBeCloseTo(above.x, -0.5)
    expect(below.y).toBeCloseTo(above.y + above.height + 4, -0.5)
    await press(page, 'Escape')
    await expect(popovers(page)).toHaveCount(0)
    await expect(trigger(page)).toBeFocused()
  })

  test('a second press of its button closes it, and a third opens it', async ({ page }) => {
    for (const opener of [trigger(page), part(token(page, 'status'), 'token-value')]) {
      for (const count of [1, 0, 1, 0]) {
        await opener.click({ delay: 50 })
        await expect(popovers(page)).toHaveCount(count)
      }
      await expect(opener).toBeFocused()
    }
  })

  test('a press outside closes it, and what was pressed keeps the focus', async ({ page }) => {
    await openMenu(page)
    await page.getByRole('heading', { level: 1 }).click()
    await expect(popovers(page)).toHaveCount(0)
    await openMenu(page)
    await part(token(page, 'estimate'), 'token-value').click()
    await expect(popovers(page)).toHaveAttribute('data-content', 'value')
    await expect(part(page, 'input')).toBeFocused()
    await press(page, 'Backspace', '8')
    await query(page).click()
    await expect(page.getByRole('dialog')).toHaveCount(0)
    await expect(query(page)).toBeFocused()
    await expect(part(token(page, 'estimate'), 'token-value')).toHaveText('8')
  })

  test('the keys of a list work', async ({ page }) => {
    await openMenu(page)
    await press(page, 'ArrowDown', 'Enter')
    await expect(part(page, 'page-title')).toHaveText('Priority')
    await press(page, 'Backspace', 'blocked', 'Enter', 'ArrowDown', 'Enter')
    await expect(query(page)).toHaveValue(`${AT_FIRST} blocked:false`)
    await expect(trigger(page)).toBeFocused()
  })

  test('Tab goes round inside it', async ({ page }) => {
    await openEditor(page, 'Title')
    for (const key of ['Tab', 'Shift+Tab']) {
      for (let step = 0; step < 5; step++) {
        await press(page, key)
        await expect(popovers(page).locator(':focus')).toHaveCount(1)
      }
    }
  })

  test('an operator that needs another value opens the editor', async ({ page }) => {
    await part(token(page, 'estimate'), 'token-operator').click()
    await option(page, /^is empty/).click()
    await part(token(page, 'estimate'), 'token-operator').click()
    await option(page, /^is between/).click()
    await expect(part(page, 'input').first()).toBeFocused()
    await expectAccessible(page)
    await press(page, '2', 'Tab', '8', 'Enter')
    await expect(query(page)).toHaveValue(`status:todo estimate:2..8 ${GROUP}`)
    await expect(part(token(page, 'estimate'), 'token-value')).toBeFocused()
  })

  test('an undo leaves the focus in it', async ({ page }) => {
    await part(token(page, 'status'), 'token-value').click()
    await option(page, /Done/).click()
    await expect(query(page)).toHaveValue(/^status:todo,done /)
    await part(page, 'list').focus()
    await press(page, 'ControlOrMeta+z')
    await expect(query(page)).toHaveValue(AT_FIRST)
    await page.evaluate(() => new Promise(requestAnimationFrame))
    await expect(popovers(page).locator(':focus')).toHaveCount(1)
  })

  test('the focus stays in the bar when the last option is unticked', async ({ page }) => {
    await part(token(page, 'status'), 'token-value').click()
    await option(page, /To do/).click()
    await press(page, 'Escape')
    await expect(token(page, 'status')).toHaveCount(0)
    await expect(part(page, 'bar').locator(':focus')).toHaveCount(1)
  })

  test('the builder’s popovers close one at a time', async ({ page }) => {
    const group = part(page.locator('[data-filterbar=bar] [data-type=group]'), 'token-value')
    const value = part(part(page, 'builder-group'), 'token-value').first()
    await group.click()
    await value.click()
    await option(page, /High/).click()
    await expect(query(page)).toHaveValue(/priority:urgent,high OR/)
    await expect(popovers(page)).toHaveCount(2)
    await expectAccessible(page)
    await press(page, 'Escape')
    await expect(popovers(page)).toHaveCount(1)
    await expect(value).toBeFocused()

    await value.click()
    await expect(popovers(page)).toHaveCount(2)
    await part(page, 'builder').click({ position: { x: 2, y: 2 } })
    await expect(popovers(page)).toHaveCount(1)
    await press(page, 'Escape')
    await expect(popovers(page)).toHaveCount(0)
    await expect(group).toBeFocused()
  })

  test('suggestions leave the focus in the search box', async ({ page }) => {
    await query(page).fill('sta')
    await option(page, 'Status').click()
    // With no dialog open, axe faults the focus guards that Base UI puts beside the box.
    await expectAccessible(page, '[data-filterbar=popover]')
    await expect(query(page)).toBeFocused()
    await press(page, 'don', 'ArrowDown', 'Enter')
    await expect(part(page, 'token')).toHaveAccessibleName('Status is Done')
    await press(page, 'Tab')
    await expect(popovers(page)).toHaveCount(0)
    await expect(page.locator('main :focus')).toHaveCount(1)
  })

  test('it runs in its button’s direction', async ({ page }) => {
    await page.locator('main').evaluate((main) => main.setAttribute('dir', 'rtl'))
    await openMenu(page)
    await expect(popovers(page)).toHaveCSS('direction', 'rtl')
  })

  test('it fits a low window', async ({ page }) => {
    await page.setViewportSize({ width: 800, height: 380 })
    await openEditor(page, 'Due')
    await expect(part(page, 'calendar')).toBeVisible()
    await expect(popovers(page)).toBeInViewport({ ratio: 1 })
  })
})

for (const [keys, added] of [
  [['blocked', 'Enter', 'Enter'], 'blocked:true'],
  [['title', 'Enter', 'screen', 'Enter'], 'title:screen'],
  [['due', 'Enter', '2026-03-04', 'Enter'], 'due:2026-03-04'],
]) {
  test(`${keys.join(' ')}, typed before the code has come, applies`, async ({ page }) => {
    let release = null
    const released = new Promise((resolve) => {
      release = resolve
    })
    await page.route(/-layer-[\w-]+\.js$/, (route) => released.then(() => route.continue()))
    await openStory(page, STORY)
    await trigger(page).click()
    await press(page, ...keys)
    await expect(page.locator('[data-stand-in]')).toBeVisible()
    release()
    await expect(query(page)).toHaveValue(`${AT_FIRST} ${added}`)
    await expect(popovers(page)).toHaveCount(0)
    await expect(trigger(page)).toBeFocused()
  })
}

function hasRadix(page) {
  return page.evaluate(async () => {
    const urls = performance.getEntriesByType('resource').map(({ name }) => name)
    const texts = await Promise.all(urls.map(async (url) => (await fetch(url)).text()))
    return texts.some((text) => text.includes('--radix-popover-trigger-width'))
  })
}

test('Radix Popover is downloaded only by a bar that has no popoverComponent', async ({ page }) => {
  async function loadsRadix(story) {
    await openStory(page, story)
    await openMenu(page)
    await press(page, 'Escape')
    await button(page, /^Priority is Urgent or/)
      .first()
      .click()
    await expect(part(popovers(page), 'builder')).toBeVisible()
    return hasRadix(page)
  }
  expect(await loadsRadix(STORY)).toBe(false)
  expect(await loadsRadix('features--three-views')).toBe(true)
})

test('the menu in the app’s own popover needs no Radix Popover, but our tokens do', async ({
  page,
}) => {
  async function addCondition(ownMenu) {
    await openFixture(page, { ownMenu })
    await button(page, 'Add a filter').click()
    await expect(part(page, 'list-search')).toBeFocused()
    await press(page, 'points', 'Enter')
    await expect(page.getByRole('slider')).toBeVisible()
    await press(page, '5', 'Enter')
    await expect(page.getByTestId('rows')).toHaveText('points:5')
    await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)))
  }
  await addCondition({ tokens: false })
  expect(await hasRadix(page)).toBe(false)
  await addCondition({ tokens: true })
  await expect.poll(() => hasRadix(page)).toBe(true)
})

test.describe('with our parts placed in it', () => {
  test.beforeEach(({ page }) => openStory(page, 'styling--inside-base-ui'))

  test('the menu works in a popover, which Escape and a finished condition close', async ({
    page,
  }) => {
    const opener = button(page, 'Add a filter')
    await opener.click()
    await expect(part(page, 'list-search')).toBeFocused()
    await expectAccessible(page, '[role=dialog]')
    await press(page, 'ArrowDown', 'Enter', 'high', 'Enter')
    await expect(token(page, 'priority')).toHaveAccessibleName('Priority is High')
    await press(page, 'Escape')
    await expect(page.getByRole('dialog')).toHaveCount(0)
    await expect(opener).toBeFocused()

    await press(page, 'Enter')
    await expect(part(page, 'list-search')).toBeFocused()
    await press(page, 'title', 'Enter', 'Backspace', 'estimate', 'Enter', '5', 'Enter')
    await expect(token(page, 'estimate')).toHaveAccessibleName('Estimate is 5')
    await expect(page.getByRole('dialog')).toHaveCount(0)
    await expect(opener).toBeFocused()
  })

  test('a list works in a dialog', async ({ page }) => {
    await button(page, 'Choose statuses').click()
    await expect(part(page, 'list-search')).toBeFocused()
    await press(page, 'done', 'Enter', 'backlog', 'Enter')
    await expectAccessible(page, '[role=dialog]')
    await press(page, 'Escape')
    await expect(button(page, 'Choose statuses')).toBeFocused()
    await expect(token(page, 'status')).toHaveAccessibleName(/Done.*Backlog/)
  })

  for (const key of ['Enter', 'Escape']) {
    test(`a number that is typed in a dialog applies on ${key}`, async ({ page }) => {
      await button(page, 'Set an estimate').click()
      await expect(part(page, 'input')).toBeFocused()
      await press(page, '8', key)
      await expect(button(page, 'Set an estimate')).toBeFocused()
      await expect(token(page, 'estimate')).toHaveAccessibleName('Estimate is 8')
    })
  }
})
