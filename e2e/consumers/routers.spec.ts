import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { button, expect, openEditor, option, part, test } from '../support'
import { install, whileServing } from './apps'

test.use({ timezoneId: 'America/Los_Angeles' })

function sampleOf(page, clue) {
  const samples = readFileSync(`docs/${page}.md`, 'utf8').matchAll(/^```tsx\n(.*?)^```/gms)
  const code = [...samples].map(([, text]) => text).find((text) => text.includes(clue))
  return `import { columnsConfig } from './issues.js'\n${code}`
}

function controlsOf(page, base) {
  const search = () => decodeURIComponent(new URL(page.url()).search)
  return {
    async open(path) {
      await page.goto(`${base}/${path}`)
      // The zone is the browser's only once the page has hydrated.
      await expect(page.getByText('America/Los_Angeles')).toBeVisible()
    },
    async sees(heading, parameters) {
      await expect(page.getByRole('heading')).toHaveText(heading)
      await expect.poll(search).toBe(parameters)
    },
  }
}

const flows = {
  async 'an edit and its page reset are one step, and Back brings the page back'(
    page,
    { open, sees },
  ) {
    for (const name of ['recipe', 'plain']) {
      await open(`${name}?filters=status:todo&page=3`)
      await sees('100 rows, from Issue 80', '?filters=status:todo&page=3')
      await openEditor(page, 'Status')
      await option(page, 'done').click()
      await sees('200 rows, from Tell us a story', '?filters=status:todo,done')
      await page.goBack()
      await sees('100 rows, from Issue 80', '?filters=status:todo&page=3')
      await page.goForward()
      await sees('200 rows, from Tell us a story', '?filters=status:todo,done')
    }
  },

  async 'the sort is in the URL too'(page, { open, sees }) {
    await open('recipe?filters=points:7&page=3')
    await sees('1 rows, from Issue 7', '?filters=points:7&page=3')
    await open('recipe')
    await button(page, 'Next').click()
    await sees('200 rows, from Issue 20', '?page=2')
    await button(page, 'Sort').click()
    await sees('200 rows, from Issue 199', '?sort=-points')
    await page.goBack()
    await sees('200 rows, from Issue 20', '?page=2')
  },

  async 'a link keeps its page though its rows depend on the zone'(_, { open, sees }) {
    await open('plain?filters=created:2026-03-02..2026-03-06&page=3')
    await sees('120 rows, from Issue 72', '?filters=created:2026-03-02..2026-03-06&page=3')
  },

  async 'defaults apply, and Clear survives a reload and paging'(page, { open, sees }) {
    await open('defaults')
    await sees('100 rows, from Tell us a story', '')
    await button(page, 'Clear').click()
    await sees('200 rows, from Tell us a story', '?filters=')
    await button(page, 'Next').click()
    await sees('200 rows, from Issue 20', '?filters=&page=2')
    await page.reload()
    await sees('200 rows, from Issue 20', '?filters=&page=2')
  },

  async 'under debounce, Back after typing stays in the app'(page, { open, sees }) {
    await open('debounced')
    await openEditor(page, 'Title')
    await page.keyboard.type('1.5')
    await expect(page.getByRole('heading')).toHaveText('2 rows, from Costs 1.50')
    await page.keyboard.type('5')
    await sees('1 rows, from Costs 1.55', '?filters=title:1.55')
    await page.goBack()
    await sees('200 rows, from Tell us a story', '')
  },

  async 'a search that looks like JSON stays as it was typed'(page, { open, sees }) {
    for (const [typed, title] of [
      ['"us a"', 'Tell us a story'],
      ['1.50', 'Costs 1.50'],
      ['12345678901234567891', 'Id 12345678901234567891'],
    ]) {
      await open('plain')
      await part(page, 'search-input').fill(typed)
      await page.keyboard.press('Enter')
      const parameters = `?filters=(${typed.replace(' ', '+')})`
      await sees(`1 rows, from ${title}`, parameters)
      await page.reload()
      await sees(`1 rows, from ${title}`, parameters)
    }
  },
}

test('React Router 7 and TanStack Router, with the manual’s samples under React Compiler', async ({
  page,
}) => {
  const { cwd, run } = install('routers')
  writeFileSync(join(cwd, 'recipe.tsx'), sampleOf('url-state', 'resetKeys'))
  writeFileSync(
    join(cwd, 'version-8.tsx'),
    sampleOf('tanstack-table', '// version 8').replace('@tanstack/react-table', 'react-table-8'),
  )
  run('npx vite build')
  const preview = ['node_modules/vite/bin/vite.js', 'preview', '--host', '127.0.0.1']
  await whileServing(cwd, preview, async (url) => {
    for (const router of ['react-router', 'tanstack-router']) {
      for (const [name, flow] of Object.entries(flows))
        await test.step(`${router}: ${name}`, () =>
          flow(page, controlsOf(page, `${url}/${router}`)))
    }
    await test.step('the version 8 sample follows the bar', async () => {
      await page.goto(`${url}/tanstack-router/version-8`)
      await openEditor(page, 'Title')
      await page.keyboard.type('costs')
      await expect(page.getByRole('listitem')).toHaveText(['Costs 1.50', 'Costs 1.55'])
    })
  })
})
