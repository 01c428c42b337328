// The other tests show the stories without Storybook. These are of the site itself.
import { test as base } from '@playwright/test'
import { distinctStories, stories } from './stories/list.js'
import { expect, test } from './support'

test('the stories that the other tests know are all that the site has', async ({ request }) => {
  const { entries } = await (await request.get('/site/index.json')).json()
  expect(Object.keys(stories).sort()).toEqual(Object.keys(entries).sort())
})

for (const id of distinctStories) {
  test(`${id} opens in Storybook`, async ({ page }) => {
    await page.goto(`/site/iframe.html?id=${id}`)
    await expect(page.locator('main.page')).toBeVisible({ timeout: 60_000 })
  })
}

// Without the check of the console, where Storybook's own interface has its say.
base('the introduction leads to a story, which has its source under it', async ({ page }) => {
  await page.goto('/site/')
  const canvas = page.frameLocator('#storybook-preview-iframe')
  await canvas.getByRole('link', { name: /^A sidebar/ }).click({ timeout: 60_000 })
  const source = page.getByRole('region', { name: 'Source', exact: true })
  await expect(source).toContainText('generateLogs(50_000)', { timeout: 60_000 })
  await source.getByRole('button', { name: 'logs/log-layout.tsx' }).click()
  await expect(source).toContainText('<FilterPanel')
})

base(
  'the introduction has the install step, and leads to a guide with its story',
  async ({ page }) => {
    await page.goto('/site/')
    const canvas = page.frameLocator('#storybook-preview-iframe')
    await expect(canvas.getByText('npm pack')).toBeVisible({ timeout: 60_000 })
    await canvas.getByRole('link', { name: 'The URL', exact: true }).click()
    const live = canvas.getByRole('complementary', { name: 'Try it' })
    const story = live.frameLocator('iframe')
    await story.getByRole('button', { name: 'Filter', exact: true }).click({ timeout: 60_000 })
    await story.getByRole('combobox').first().fill('cost > 500')
    await story.getByRole('option', { name: /Cost is greater than/ }).click()
    await expect(live.getByRole('status')).toContainText(/filters=.*cost:.*500/)
  },
)

base('a link to a heading of the manual opens at that heading', async ({ page }) => {
  await page.goto('/site/?path=/story/reference--typing#dates')
  const canvas = page.frameLocator('#storybook-preview-iframe')
  await expect(canvas.getByRole('heading', { name: 'Dates' })).toBeInViewport({ timeout: 60_000 })
})
