import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const root = new URL('../', import.meta.url)
const { paths } = JSON.parse(readFileSync(new URL('tsconfig.json', root), 'utf8')).compilerOptions

/** The source file of each entry point, by its import name. tsconfig.json holds the one list. */
export const entryPoints = Object.fromEntries(
  Object.entries(paths).map(([name, [file]]) => [name, fileURLToPath(new URL(file, root))]),
)

/** Lets stories and tests import `filterbar` as an app does, and get the source. */
export const sourceAliases = [
  ...Object.entries(entryPoints).map(([name, file]) => ({
    find: new RegExp(`^${name}$`),
    replacement: file,
  })),
  {
    find: 'filterbar/styles.css',
    replacement: fileURLToPath(new URL('src/components/styles/index.css', root)),
  },
  { find: 'filterbar/locales', replacement: fileURLToPath(new URL('locales', root)) },
]
