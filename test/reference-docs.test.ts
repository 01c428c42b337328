import { mkdirSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { format } from 'node:util'
import { expect, test, vi } from 'vitest'
import { blocksIn, pagesOf } from './manual'

const OUTPUT = '.cache/reference'
const PAGES = [
  'extending',
  'filters-in-code',
  'formats',
  'limits',
  'locks',
  'operators',
  'reading',
  'servers',
]

const squeezed = (text) => text.replace(/\s/g, '')

test.each(PAGES)('the first sample of %s prints what its comments say', async (name) => {
  const page = pagesOf('.').find(({ path }) => path === `docs/${name}.md`)
  const [{ code }] = blocksIn([page], 'ts')
  mkdirSync(OUTPUT, { recursive: true })
  writeFileSync(`${OUTPUT}/${name}.ts`, code)
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  await import(resolve(OUTPUT, `${name}.ts`))

  const said = [...code.matchAll(/^console\.log\(.*\)\s\/\/ (.*)/gm)].map(([, text]) => text)
  expect(said).not.toEqual([])
  expect(log.mock.calls.map((call) => squeezed(format(...call)))).toEqual(said.map(squeezed))
})
