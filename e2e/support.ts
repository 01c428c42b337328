import AxeBuilder from '@axe-core/playwright'
import { test as base, expect } from '@playwright/test'

export { expect }

/** Every test fails on an error or a warning in the page. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const faults = []
    page.on('pageerror', (error) => faults.push(error.message))
    page.on('console', (message) => {
      const isFault =
        ['error', 'warning'].includes(message.type()) &&
        !message.location().url?.endsWith('favicon.ico')
      if (isFault) faults.push(message.text())
    })
    await use(page)
    expect(faults).toEqual([])
  },
})

export async function openStory(page, id, search = '') {
  await page.goto(`/iframe.html?id=${id}${search}`)
  await expect(page.locator('main.page')).toBeVisible({ timeout: 60_000 })
}

export const fixtureUrl = (settings, search = '') =>
  `/fixtures/index.html?settings=${encodeURIComponent(JSON.stringify(settings))}${search}`

export async function openFixture(page, settings = {}, search = '') {
  await page.goto(fixtureUrl(settings, search))
  await expect(page.getByTestId('rows').first()).toBeAttached()
}

export const part = (scope, name) => scope.locator(`[data-filterbar="${name}"]`)
export const button = (scope, name) =>
  scope.getByRole('button', { name, exact: typeof name === 'string' })
export const option = (scope, name) =>
  scope.getByRole('option', { name }).and(scope.locator('[data-filterbar]'))

/** Opens a column's editor from the menu. */
export async function openEditor(page, column) {
  await part(page, 'trigger').first().click()
  await page.keyboard.type(column)
  await page.keyboard.press('Enter')
  await expect(part(page, 'page-title')).toHaveText(column)
  await expect(part(page, 'editor').locator(':focus')).toHaveCount(1)
}

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']

async function violations(page, configure) {
  await page.evaluate(() =>
    Promise.allSettled(document.getAnimations().map((animation) => animation.finished)),
  )
  const results = await configure(new AxeBuilder({ page }).setLegacyMode()).analyze()
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html.slice(0, 200)} ${node.failureSummary}`),
  )
}

/** WCAG 2.2 AA in light; in dark, the rules that depend on colour. */
export async function expectAccessible(page) {
  const setScheme = (scheme) =>
    page.evaluate(
      (value) => document.documentElement.style.setProperty('color-scheme', value),
      scheme,
    )
  await setScheme('dark')
  expect(
    await violations(page, (axe) => axe.withRules(['color-contrast', 'link-in-text-block'])),
  ).toEqual([])
  await setScheme('light')
  expect(await violations(page, (axe) => axe.withTags(WCAG))).toEqual([])
}
