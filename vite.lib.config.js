import { readFileSync } from 'node:fs'
import { isAbsolute } from 'node:path'
import { defineConfig } from 'vite'
import { entryPoints } from './scripts/source-aliases.js'

const readStyles = (name) =>
  readFileSync(new URL(`src/components/styles/${name}`, import.meta.url), 'utf8')

/** Joins the stylesheet's files as they are, so that users get CSS that they can read. */
const stylesheet = {
  name: 'stylesheet',
  generateBundle() {
    const source = readStyles('index.css').replace(/@import "(.+)";/g, (_, name) =>
      readStyles(name),
    )
    this.emitFile({ type: 'asset', fileName: 'styles.css', source })
    this.emitFile({ type: 'asset', fileName: 'styles.css.d.ts', source: 'export {}\n' })
  },
}

export default defineConfig({
  plugins: [stylesheet],
  json: { stringify: false },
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
