// The opened layer's script is held back, or fails, until the test lets it through.
import { test as bare } from '@playwright/test'
import { button, expect, expectAccessible, openFixture, option, part, test } from './support'

const LAYER = /(-layer|view-list)-[\w-]+\.js$/

/** Gives the function that lets the script through. */
async function openLate(page, settings) {
  let release = null
  const released = new Promise((resolve) => {
    release = resolve
  })
  await page.route(LAYER, (route) => released.then(() => route.continue()))
  await openFixture(page, settings)
  return release
}

const query = (page) => page.getByTestId('query')
const standIn = (page) => page.locator('[data-stand-in]')

async function press(page, ...keys) {
  for (const key of keys)
    await (/^[A-Z]\w/.test(key) ? page.keyboard.press(key) : page.keyboard.type(key))
}

async function paste(page, text) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text)
  await page.keyboard.press('ControlOrMeta+v')
}

for (const [keys, expected] of [
  [['doing', 'Enter'], 'status:doing'],
  [['doingx', 'Backspace', 'Enter'], 'status:doing'],
  [['points>5', 'Enter'], 'points:>5'],
  [['points over 5', 'Enter'], 'points:>5'],
  [['title', 'Enter', 'screen', 'Enter'], 'title:screen'],
  [['ArrowDown', 'Enter', 'done', 'Enter', 'to do', 'Enter', 'Escape'], 'status:done,todo'],
  [['points', 'Enter', 'Backspace', 'done', 'Enter'], 'status:done'],
]) {
  test(`${keys.join(' ')}, typed before the menu has come, applies`, async ({ page }) => {
    const release = await openLate(page)
    await button(page, 'Filter').click()
    await press(page, ...keys)
    await expect(query(page)).toHaveText('')
    release()
    await expect(query(page)).toHaveText(expected)
    await expect(part(page, 'popover')).toHaveCount(0)
    await expect(button(page, 'Filter')).toBeFocused()
  })
}

test('a search goes on in the menu where the stand-in left off', async ({ page }) => {
  const release = await openLate(page)
  await button(page, 'Filter').click()
  await page.keyboard.type('do')
  await expect(standIn(page).getByRole('status')).toHaveText('Loading…')
  await expectAccessible(page)
  const before = await standIn(page).boundingBox()
  release()
  await expect(part(page, 'list-search')).toHaveValue('do')
  await page.keyboard.type('ing')
  await expect(part(page, 'list-search')).toHaveValue('doing')
  await expect
    .poll(async () => {
      const { x, y } = await part(page, 'popover').boundingBox()
      return Math.abs(x - before.x) + Math.abs(y - before.y)
    })
    .toBeLessThan(2)
})

test('a range is typed with Tab', async ({ page }) => {
  const filters = [{ columnId: 'points', type: 'number', operator: 'is between', values: [] }]
  const release = await openLate(page, { filters })
  await part(page, 'token-value').click()
  await press(page, '2', 'Tab', '8', 'Enter')
  release()
  await expect(query(page)).toHaveText('points:2..8')
})

test('a pasted query applies', async ({ page }) => {
  const release = await openLate(page)
  await button(page, 'Filter').click()
  await paste(page, 'status:done points:>1')
  release()
  await expect(query(page)).toHaveText('status:done points:>1')
})

test('pasted lines tick their options', async ({ page }) => {
  const release = await openLate(page, { query: 'status:todo' })
  await part(page, 'token-value').click()
  await paste(page, 'Doing\nDone')
  release()
  await expect(query(page)).toHaveText('status:todo,doing,done')
})

test('a word that is being composed is not cut off', async ({ page }) => {
  const release = await openLate(page)
  const ime = await page.context().newCDPSession(page)
  await button(page, 'Filter').click()
  await ime.send('Input.imeSetComposition', { text: 'とう', selectionStart: 2, selectionEnd: 2 })
  const loaded = page.waitForResponse(/bar-layer/)
  release()
  await (await loaded).finished()
  await page.evaluate(async (url) => void (await import(url)), (await loaded).url())
  await expect(part(page, 'stand-in-field')).toBeFocused()
  await ime.send('Input.insertText', { text: '東京' })
  await expect(part(page, 'list-search')).toHaveValue('東京')
  await page.keyboard.press('Enter')
  await expect(page.getByTestId('rows')).toHaveText('東京')
})

test('Escape closes at once, and leaves a modal open', async ({ page }) => {
  const release = await openLate(page, { container: 'radix' })
  await button(page, 'Filter').click()
  await press(page, 'done', 'Escape')
  await expect(part(page, 'popover')).toHaveCount(0)
  await expect(button(page, 'Filter')).toBeFocused()
  await expect(button(page, 'Filter')).toHaveAttribute('aria-expanded', 'false')
  release()
})

test('an entered filter applies after a click elsewhere, which keeps the focus', async ({
  page,
}) => {
  const release = await openLate(page, { extras: true, container: 'form' })
  await button(page, 'Filter').click()
  await press(page, 'done', 'Enter')
  await part(page, 'search-input').click()
  await expect(standIn(page)).toHaveCount(0)
  release()
  await expect(query(page)).toHaveText('status:done')
  await expect(part(page, 'search-input')).toBeFocused()
  await expect(button(page, 'Submitted 0 times')).toBeVisible()
})

test('the search box takes its suggestions, and a view its name, before they show', async ({
  page,
}) => {
  const release = await openLate(page, { extras: true })
  await part(page, 'search-input').click()
  await press(page, 'status:to', 'ArrowDown', 'Enter')
  await expect(query(page)).toHaveText('status:todo')
  await part(page, 'views-trigger').click()
  await press(page, 'mine', 'Enter')
  release()
  await expect(part(page, 'views-trigger')).toHaveText('mine')
})

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true })

  test('a field has the focus within the tap, and no moment without it', async ({ page }) => {
    const release = await openLate(page)
    await page.evaluate(() => {
      // A browser opens the keyboard only for a focus that is given while the tap is handled.
      window.addEventListener('click', () => {
        window.focusedInTap = document.activeElement.tagName
      })
      window.nextFocused = []
      document.addEventListener('focusout', ({ target, relatedTarget }) => {
        if (target.tagName === 'INPUT') window.nextFocused.push(relatedTarget?.tagName)
      })
    })
    await button(page, 'Filter').tap()
    expect(await page.evaluate(() => window.focusedInTap)).toBe('INPUT')
    expect((await standIn(page).boundingBox()).width).toBe(375)
    release()
    await expect(part(page, 'list-search')).toBeFocused()
    expect(await page.evaluate(() => window.nextFocused)).toEqual(['INPUT'])
  })
})

test('the layer comes when the page is idle, or else on hover or focus', async ({ page }) => {
  const requested = () => page.waitForRequest(/bar-layer/)
  await Promise.all([requested(), openFixture(page)])

  await page.addInitScript(() => {
    window.requestIdleCallback = () => 0
  })
  const isLoaded = () =>
    page.evaluate(() =>
      performance.getEntriesByType('resource').some(({ name }) => /-layer-/.test(name)),
    )
  for (const approach of ['focus', 'hover']) {
    await openFixture(page)
    expect(await isLoaded()).toBe(false)
    await button(page, 'Filter')[approach]()
    await expect.poll(isLoaded).toBe(true)
  }
})

// The browser logs the failed download, which our own `test` would take for a fault.
bare(
  'if it fails, tokens work, a message says so, and the next press tries again',
  async ({ page }) => {
    const errors = []
    page.on('pageerror', (error) => errors.push(error))
    await page.route(LAYER, (route) => route.abort())
    await openFixture(page, { query: 'status:todo points:>1', extras: true })
    await part(page, 'token-remove').first().click()
    await expect(query(page)).toHaveText('points:>1')

    await part(page, 'search-input').click()
    await page.keyboard.type(' sta')
    await expect(part(page, 'search')).toContainText('This could not be loaded.')
    await page.keyboard.press('Escape')

    await button(page, 'Filter').click()
    await expect(standIn(page).getByRole('alert')).toHaveText('This could not be loaded.')
    await expectAccessible(page)
    await page.keyboard.type('done')
    await page.unroute(LAYER)
    await button(page, 'Filter').click()
    await option(page, /Done/).click()
    await expect(query(page)).toHaveText('points:>1 status:done')

    await part(page, 'search-input').click()
    await page.keyboard.type(' ')
    await expect(option(page, /Status/)).toBeVisible()
    expect(errors).toEqual([])
  },
)
