// What the package adds to a page, as a bundler really builds it and a browser really loads it.
import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect } from '../support'

// `headless` is `hook` with its import from `filterbar/react`.
const PAGES = ['none', 'headless', 'hook', 'bar']

const copyPage = (name, to) => cpSync(`e2e/consumers/size/${name}.jsx`, to)

export function addNextPages(cwd) {
  for (const name of PAGES) copyPage(name, join(cwd, `app/size/${name}/page.jsx`))
}

/** Each is an app of its own, built into the main one's `dist`. */
export function buildVitePages({ cwd, run }) {
  for (const name of PAGES) {
    const root = join(cwd, 'size', name)
    copyPage(name, join(root, 'page.jsx'))
    writeFileSync(
      join(root, 'index.html'),
      `<main></main><script type="module">
        import { createElement } from 'react'
        import { createRoot } from 'react-dom/client'
        import Page from './page.jsx'
        createRoot(document.querySelector('main')).render(createElement(Page))
      </script>`,
    )
    run(`npx vite build size/${name} --base ./ --outDir ../../dist/size/${name}`)
  }
}

/** Runs in the page. What is fetched while it is idle is not needed for the first render. */
function holdIdleCallbacks() {
  window.requestIdleCallback = () => 0
}

/** With no idle time, pointer or focus, a page loads only what its first render needs. */
async function scriptBytes(browser, url) {
  const page = await browser.newPage()
  await page.addInitScript(holdIdleCallbacks)
  const bodies = []
  page.on('response', (response) => {
    if (response.request().resourceType() === 'script') bodies.push(response.body())
  })
  await page.goto(url, { waitUntil: 'networkidle' })
  await expect(page.getByText('Ready')).toBeVisible()
  const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body, { level: 9 }).length)
  await page.close()
  return sizes.reduce((sum, size) => sum + size, 0)
}

/** Prints the gzipped kB that each page loads beyond one without the package, and holds them to limits. */
export async function expectFirstLoad(browser, bundler, urlOf, limits) {
  const without = await scriptBytes(browser, urlOf('none'))
  for (const [name, limit] of Object.entries(limits)) {
    const added = ((await scriptBytes(browser, urlOf(name))) - without) / 1000
    console.log(`${bundler}, ${name}: ${added.toFixed(1)} kB of ${limit} kB`)
    expect(added).toBeGreaterThan(10)
    expect(added).toBeLessThan(limit)
  }
}
