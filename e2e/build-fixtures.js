// Builds e2e/fixtures as an app would build: from dist, through React Compiler. React stays in
// development mode, where StrictMode runs effects twice and hydration mismatches are reported.
import { readFileSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { transformAsync } from '@babel/core'
import { build } from 'vite'

// The server half of the hydration test. Its browser is in Los Angeles.
process.env.TZ = 'Asia/Tokyo'
process.env.NODE_ENV = 'development'

const reactCompiler = {
  name: 'react-compiler',
  enforce: 'pre',
  transform(code, filename) {
    if (!/e2e.fixtures.*\.jsx$/.test(filename)) return null
    const plugins = [['babel-plugin-react-compiler', { panicThreshold: 'all_errors' }]]
    return transformAsync(code, { filename, plugins, parserOpts: { plugins: ['jsx'] } })
  },
}

// For its developer tools, React notes where each of 10,000 elements a second was made. With
// Playwright attached, that takes a quarter of a page's time. Its warnings do not depend on it.
const noOwnerStacks = {
  name: 'no-owner-stacks',
  transform: (code) =>
    code.replace(/1e4 > ReactSharedInternals\.recentlyCreatedOwnerStacks\+\+/g, 'false'),
}

const shared = {
  configFile: false,
  root: 'e2e/fixtures',
  mode: 'development',
  logLevel: 'error',
  plugins: [reactCompiler, noOwnerStacks],
}
const site = resolve('.cache/pages/fixtures')
const server = resolve('node_modules/.cache/fixtures')

await build({ ...shared, base: './', build: { outDir: site, emptyOutDir: true, minify: false } })
await build({ ...shared, build: { ssr: 'server.jsx', outDir: server, emptyOutDir: true } })

const { html } = await import(pathToFileURL(resolve(server, 'server.js')))
const page = readFileSync(resolve(site, 'index.html'), 'utf8')
writeFileSync(
  resolve(site, 'hydrated.html'),
  page.replace('<main></main>', () => `<main>${html}</main>`),
)
