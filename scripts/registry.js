import { readFileSync } from 'node:fs'

const read = (path) => readFileSync(new URL(`../registry/${path}`, import.meta.url), 'utf8')
const toText = (json) => `${JSON.stringify(json, null, 2)}\n`

/** The files of the shadcn registry, by name: its index, and each item with its sources in it. */
export function registryFiles() {
  const index = JSON.parse(read('registry.json'))
  const items = index.items.map((item) => ({
    $schema: 'https://ui.shadcn.com/schema/registry-item.json',
    ...item,
    files: item.files.map((file) => ({ ...file, content: read(file.path) })),
  }))
  return {
    'registry.json': toText(index),
    ...Object.fromEntries(items.map((item) => [`${item.name}.json`, toText(item)])),
  }
}
