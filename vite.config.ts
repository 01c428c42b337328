import { readFileSync } from 'node:fs'
import { basename, dirname, isAbsolute, resolve } from 'node:path'
import { defineConfig, type Plugin } from 'vite'
import { registryFiles } from './scripts/registry.js'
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
    for (const fileName of ['styles.css.d.ts', 'styles.css.d.cts'])
      this.emitFile({ type: 'asset', fileName, source: 'export {}\n' })
  },
}

/**
 * Node can `require` our modules, but TypeScript's `node16` setting does not know that, and refuses
 * ESM types to a CommonJS file. So each entry point has a CommonJS file that only passes it on.
 */
const commonJsEntries: Plugin = {
  name: 'commonjs-entries',
  apply: isPackageBuild,
  generateBundle(_, bundle) {
    for (const output of Object.values(bundle)) {
      if (output.type !== 'chunk' || !output.isEntry) continue
      const stem = output.fileName.replace(/\.js$/, '')
      const module = `'./${basename(output.fileName)}'`
      const code = `module.exports = require(${module})\n`
      const types = `// @ts-ignore: Node 20.19 can require an ES module.\nexport * from ${module}\n`
      this.emitFile({ type: 'asset', fileName: `${stem}.cjs`, source: code })
      this.emitFile({ type: 'asset', fileName: `${stem}.d.cts`, source: types })
    }
  },
}

const shadcnRegistry: Plugin = {
  name: 'shadcn-registry',
  apply: isPackageBuild,
  generateBundle() {
    for (const [name, source] of Object.entries(registryFiles()))
      this.emitFile({ type: 'asset', fileName: `r/${name}`, source })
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
  plugins: [stylesheet, commonJsEntries, shadcnRegistry, localeSections],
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
