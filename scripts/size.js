// Measures what an app downloads at first: minified, gzipped, React aside. Run after a build.
import { mkdirSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'

const BUDGETS = [
  { imports: 'createColumnConfigHelper, useDataTableFilters', limit: 37_000 },
  { imports: 'createColumnConfigHelper, useDataTableFilters, DataTableFilter', limit: 108_000 },
]

// The bar must not bring these with it.
const OPT_IN = /components\/(panel|table)\/|highlighter|text-ranges|section\.table/

async function firstLoad(imports) {
  const input = resolve('node_modules/.cache/size/entry.js')
  mkdirSync(resolve(input, '..'), { recursive: true })
  writeFileSync(
    input,
    `import { ${imports} } from ${JSON.stringify(resolve('dist/index.js'))}\nconsole.log(${imports})`,
  )
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input, external: /^react(-dom)?($|\/)/ },
    },
  })
  const needed = new Set(output.filter((chunk) => chunk.isEntry))
  for (const chunk of needed) {
    for (const other of output) if (chunk.imports.includes(other.fileName)) needed.add(other)
  }
  const modules = [...needed].flatMap((chunk) => Object.entries(chunk.modules))
  const stray = modules.find(([id, { renderedLength }]) => renderedLength > 0 && OPT_IN.test(id))
  if (stray) throw new Error(`${stray[0]} is loaded without being imported.`)
  if (process.argv.includes('--modules')) {
    for (const [id, { renderedLength }] of modules)
      console.log(renderedLength, id.split(/node_modules|dist(?=\/\w+\/)/).at(-1))
  }
  return [...needed].reduce((bytes, chunk) => bytes + gzipSync(chunk.code, { level: 9 }).length, 0)
}

for (const { imports, limit } of BUDGETS) {
  const bytes = await firstLoad(imports)
  console.log(`${imports}: ${(bytes / 1000).toFixed(2)} kB of ${limit / 1000} kB`)
  if (bytes > limit) process.exitCode = 1
}
