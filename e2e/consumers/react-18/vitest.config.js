import { resolve } from 'node:path'

// A test that reaches for a module of ours, such as `../formats/parse-filters`, gets the package's.
const OTHER_FOLDER = /^\.\.\/(?:src\/)?(\w+\/[\w/-]+)$/

export default {
  resolve: {
    alias: [{ find: OTHER_FOLDER, replacement: resolve('node_modules/filterbar/dist/$1.js') }],
  },
  test: { setupFiles: 'test/setup.ts', server: { deps: { inline: ['filterbar'] } } },
}
