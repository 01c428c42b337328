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

const shared = {
  configFile: false,
  root: 'e2e/fixtures',
  mode: 'development',
  logLevel: 'error',
  plugins: [reactCompiler],
}
const site = resolve('storybook-static/fixtures')
const server = resolve('node_modules/.cache/fixtures')

await build({ ...shared, base: './', build: { outDir: site, emptyOutDir: true, minify: false } })
await build({ ...shared, build: { ssr: 'server.jsx', outDir: server, emptyOutDir: true } })

const { html } = await import(pathToFileURL(resolve(server, 'server.js')))
const page = readFileSync(resolve(site, 'index.html'), 'utf8')
writeFileSync(
  resolve(site, 'hydrated.html'),
  page.replace('<main></main>', () => `<main>${html}</main>`),
)
