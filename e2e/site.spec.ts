import { expect, test } from '@playwright/test'

test('the introduction leads to a story, which has its source under it', async ({ page }) => {
  await page.goto('/')
  const canvas = page.frameLocator('#storybook-preview-iframe')
  await canvas.getByRole('link', { name: /^A sidebar/ }).click({ timeout: 60_000 })
  const source = page.getByRole('region', { name: 'Source', exact: true })
  await expect(source).toContainText('generateLogs(50_000)', { timeout: 60_000 })
  await source.getByRole('button', { name: 'logs/log-layout.tsx' }).click()
  await expect(source).toContainText('<FilterPanel')
})
