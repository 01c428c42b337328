// Each bundles one entry as an app would, minified and without React, and gives its chunks as
// `{ name, isEntry, code, imports, modules }`. `imports` names the chunks that are imported
// statically, and `modules` has a `{ path, bytes }` for each file that left code in the chunk.
import { relative, resolve } from 'node:path'
import * as esbuild from 'esbuild'
import * as vite from 'vite'

const modulesOf = (records, sizeKey) =>
  Object.entries(records)
    .map(([file, record]) => ({
      path: vite.normalizePath(relative('.', file)),
      bytes: record[sizeKey],
    }))
    .filter(({ bytes }) => bytes > 0)

async function bundleWithVite(input) {
  const { output } = await vite.build({
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: { input, external: /^react(-dom)?($|\/)/ },
    },
  })
  return output.map(({ fileName, isEntry, code, imports, modules }) => ({
    name: fileName,
    isEntry,
    code,
    imports,
    modules: modulesOf(modules, 'renderedLength'),
  }))
}

async function bundleWithEsbuild(input) {
  const { metafile, outputFiles } = await esbuild.build({
    entryPoints: [input],
    bundle: true,
    splitting: true,
    format: 'esm',
    minify: true,
    external: ['react', 'react-dom'],
    // The repository's own would lead `filterbar` to the source.
    tsconfigRaw: {},
    outdir: '.cache/size/esbuild',
    write: false,
    metafile: true,
    logLevel: 'error',
  })
  return Object.entries(metafile.outputs).map(([name, { entryPoint, imports, inputs }]) => ({
    name,
    // The target of an `import()` is an entry point too.
    isEntry: entryPoint !== undefined && resolve(entryPoint) === input,
    code: outputFiles.find(({ path }) => path === resolve(name)).text,
    imports: imports.filter(({ kind }) => kind === 'import-statement').map(({ path }) => path),
    modules: modulesOf(inputs, 'bytesInOutput'),
  }))
}

export const BUNDLERS = { vite: bundleWithVite, esbuild: bundleWithEsbuild }
