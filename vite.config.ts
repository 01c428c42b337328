import { readFileSync } from 'node:fs'
import { dirname, isAbsolute, resolve } from 'node:path'
import { defineConfig, type Plugin } from 'vite'
import { entryPoints } from './scripts/source-aliases.js'

// Storybook reads this file too, and takes only its plugins, which are for the package alone.
const isPackageBuild: Plugin['apply'] = (config) => Boolean(config.build?.lib)

const readStyles = (name: string): string =>
  readFileSync(new URL(`src/components/styles/${name}`, import.meta.url), 'utf8')

/** Joins the stylesheet's files as they are, so that users get CSS that they can read. */
const stylesheet: Plugin = {
  name: 'stylesheet',
  apply: isPackageBuild,
  generateBundle() {
    const source = readStyles('index.css').replace(/@import "(.+)";/g, (_, name) =>
      readStyles(name),
    )
    this.emitFile({ type: 'asset', fileName: 'styles.css', source })
    this.emitFile({ type: 'asset', fileName: 'styles.css.d.ts', source: 'export {}\n' })
  },
}

const SECTION = /locales.([\w-]+)\.section\.(\w+)\.js$/
const readLocale = (name: string): Record<string, unknown> =>
  JSON.parse(readFileSync(new URL(`locales/${name}.json`, import.meta.url), 'utf8'))

/** Makes each section of a locale file a module, so that a chunk carries only those that it uses. */
const localeSections: Plugin = {
  name: 'locale-sections',
  apply: isPackageBuild,
  enforce: 'pre',
  resolveId(source, importer) {
    if (importer && /locales.[\w-]+\.json$/.test(source))
      return resolve(dirname(importer), source).replace(/json$/, 'section.all.js')
    return SECTION.test(source) ? source : null
  },
  load(id) {
    const [, name, section] = SECTION.exec(id) ?? []
    if (!name) return null
    if (section !== 'all')
      return `export const ${section} = ${JSON.stringify(readLocale(name)[section], null, 2)}`
    return Object.keys(readLocale(name))
      .map((key) => `export { ${key} } from ${JSON.stringify(id.replace(/all(?=\.js$)/, key))}`)
      .join('\n')
  },
}

export default defineConfig({
  plugins: [stylesheet, localeSections],
  build: {
    target: 'es2022',
    minify: false,
    lib: { entry: Object.values(entryPoints), formats: ['es'] },
    rolldownOptions: {
      external: (id) => !id.startsWith('.') && !id.startsWith('\0') && !isAbsolute(id),
      // One file for each module keeps "use client" where it belongs, and lets apps drop the rest.
      output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
      checks: { ineffectiveDynamicImport: false, moduleLevelDirective: false },
    },
  },
})
