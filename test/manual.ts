import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const pagesOf = (root) =>
  [
    'README.md',
    ...readdirSync(join(root, 'docs'))
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ].map((path) => ({ path, text: readFileSync(join(root, path), 'utf8') }))

/** Samples that name their files in their first lines can import each other, also from a guide's reference page. */
function fileOf(page, code, index) {
  const name = /^\/\/ (\S+\.tsx?)\n/.exec(code)?.[1]
  const folder = name ? page.replace('-reference.md', '.md') : page
  return `${folder.replace(/\W/g, '-')}/${name ?? `${index}.tsx`}`
}

export const blocksIn = (pages, language) =>
  pages.flatMap(({ path, text }) =>
    [...text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(
      ([, code], index) => ({ code, file: fileOf(path, code, index) }),
    ),
  )

/** The manual's TypeScript, as modules that are ready to compile. */
export const samplesOf = (root) =>
  blocksIn(pagesOf(root), 'tsx?').map(({ file, code }) => ({
    file,
    // Version 8 is installed here under another name.
    code: `${code.replace("'@tanstack/react-table' // version 8", "'react-table-8'")}\nexport {}\n`,
  }))
