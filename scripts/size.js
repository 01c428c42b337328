// Measures what an app downloads at first: minified, gzipped, React aside. Run after a build.
// With `--modules`, it also lists each first load's modules and their sizes before gzip.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { gzipSync } from 'node:zlib'
import { BUNDLERS } from './bundlers.js'

const HOOK = 'useDataTableFilters'

// Patterns are tested on paths from the repository's root. These come only to a page that imports them.
const OPT_IN = [/components\/(panel|table)\//, /highlighter/, /text-ranges/, /section\.table/]
// What the components load on demand.
const ON_DEMAND = [
  /@radix-ui\/react-popover/,
  /react-day-picker/,
  /components\/(opened|menu)\//,
  /components\/list\/choice/,
  /components\/editors\/[\w-]*editor/,
  /views\/view-list/,
  /loose-readings/,
  /typed\/(in-words|sentence)/,
  /formats\/answers\//,
]
const ENGINE = [/^dist\/engine\//]

/** What each page imports beside the column builder, its budgets in kB, and modules that it must be without. */
const PAGES = [
  { from: 'filterbar/react', imports: [HOOK], vite: 46, esbuild: 48 },
  { from: 'filterbar', imports: [HOOK], vite: 47 },
  { from: 'filterbar/react', imports: ['useServerTable'], vite: 41, esbuild: 43, without: ENGINE },
  { from: 'filterbar', imports: [HOOK, 'DataTableFilter'], vite: 76, esbuild: 119 },
  { from: 'filterbar', imports: ['useServerTable', 'DataTableFilter'], vite: 70, without: ENGINE },
  { from: 'filterbar', imports: [HOOK, 'FilterSearch'], vite: 90, esbuild: 122 },
  { from: 'filterbar', imports: [HOOK, 'FilterViews'], vite: 81, esbuild: 123 },
  { from: 'filterbar', imports: [HOOK, 'FilterBuilder'], vite: 80, esbuild: 114 },
]

/**
 * The modules that no page may have in its first load in Vite. esbuild cannot be held to this: it
 * loads at once whatever an `import()` target shares with any export of `filterbar`, used or not.
 */
const NEVER_AT_FIRST = [...OPT_IN, ...ON_DEMAND]

function writeEntry({ from, imports }) {
  const names = ['createColumnConfigHelper', ...imports].join(', ')
  // Inside the package, so that its name resolves through `exports`.
  const file = resolve('.cache/size/entry.js')
  mkdirSync(resolve(file, '..'), { recursive: true })
  writeFileSync(file, `import { ${names} } from '${from}'\nconsole.log(${names})`)
  return file
}

/** The entry's chunk, and all that it imports statically. */
function firstLoadOf(chunks) {
  const needed = new Set(chunks.filter(({ isEntry }) => isEntry))
  for (const chunk of needed) {
    for (const other of chunks) if (chunk.imports.includes(other.name)) needed.add(other)
  }
  return [...needed]
}

const kilobytes = (chunks) =>
  chunks.reduce((bytes, { code }) => bytes + gzipSync(code, { level: 9 }).length, 0) / 1000

function fail(message) {
  console.error(`  ${message}`)
  process.exitCode = 1
}

function check(page, bundler, chunks) {
  const first = firstLoadOf(chunks)
  const later = chunks.filter((chunk) => !first.includes(chunk))
  const size = kilobytes(first)
  const limit = page[bundler]
  const budget = limit === undefined ? 'with no budget' : `of ${limit} kB`
  const onDemand = later.length > 0 ? `, and ${kilobytes(later).toFixed(1)} kB on demand` : ''
  console.log(`  ${bundler.padEnd(8)}${size.toFixed(2).padStart(6)} kB ${budget}${onDemand}`)

  const modules = first.flatMap((chunk) => chunk.modules)
  if (process.argv.includes('--modules')) {
    for (const { path, bytes } of modules) console.log(`${String(bytes).padStart(10)} ${path}`)
  }
  if (limit === undefined) return
  if (size > limit) fail(`The first load in ${bundler} is over its budget.`)
  const unwanted = [...(bundler === 'vite' ? NEVER_AT_FIRST : []), ...(page.without ?? [])]
  for (const { path } of modules) {
    if (unwanted.some((pattern) => pattern.test(path)))
      fail(`${path} must not be in the first load in ${bundler}.`)
  }
}

const knownPaths = readdirSync('dist', { recursive: true })
  .filter((file) => file.endsWith('.js'))
  .map((file) => `dist/${file.replaceAll('\\', '/')}`)

for (const page of PAGES) {
  console.log(`${page.imports.join(' and ')} from ${page.from}`)
  const entry = writeEntry(page)
  for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
    const chunks = await bundle(entry)
    knownPaths.push(...chunks.flatMap(({ modules }) => modules.map(({ path }) => path)))
    check(page, bundler, chunks)
  }
}

// After a file is renamed, its pattern would guard nothing.
for (const pattern of [...NEVER_AT_FIRST, ...ENGINE]) {
  if (!knownPaths.some((path) => pattern.test(path))) fail(`No module matches ${pattern}.`)
}
