// Builds the page that shows one story, from the source and with React in production mode.
import { resolve } from 'node:path'
import { build } from 'vite'
import { sourceAliases } from '../../scripts/source-aliases.js'
import { stories } from './list.js'

await build({
  configFile: false,
  root: 'e2e/stories',
  logLevel: 'error',
  resolve: { alias: sourceAliases },
  define: { STORIES: stories },
  build: {
    outDir: resolve('.cache/pages'),
    emptyOutDir: true,
    reportCompressedSize: false,
    rolldownOptions: { input: 'e2e/stories/iframe.html' },
  },
})
