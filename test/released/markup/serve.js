import { build } from 'vite'
import { serve } from '../../../e2e/serve.js'
import { CACHE, checkout, trees } from '../trees.js'

const SITE = `${CACHE}/markup`

function aliasesOf({ path, read }) {
  return Object.entries(JSON.parse(read('package.json')).exports).map(([name, target]) => ({
    find: new RegExp(`^filterbar${name.slice(1)}$`),
    replacement: path(target.default ?? target),
  }))
}

/** Builds the page with each version, and serves it at `/<version>/`. */
export default async function buildAndServe() {
  for (const tree of [...trees, checkout]) {
    await build({
      configFile: false,
      root: checkout.path('test/released/markup'),
      base: './',
      logLevel: 'error',
      resolve: { alias: aliasesOf(tree) },
      build: { outDir: `${SITE}/${tree.version}`, emptyOutDir: true, reportCompressedSize: false },
    })
  }
  return serve(SITE)
}
