import { readFileSync } from 'node:fs'

/** The code in each fenced block of a page of the manual. */
function blocksOf(page: string, language: string): string[] {
  const block = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms')
  return [...readFileSync(page, 'utf8').matchAll(block)].map(([, code]) => code)
}

export const quickStart = (): string => blocksOf('README.md', 'tsx')[0]

/** A page's JavaScript samples, by the file that the first line of each names. */
export const filesOf = (page: string): Record<string, string> =>
  Object.fromEntries(blocksOf(page, 'jsx?').map((code) => [/^\/\/ (\S+)/.exec(code)[1], code]))
