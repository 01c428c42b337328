import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { stories } from '../../e2e/stories/list.js'
import { GUIDES } from './guides'
import { toHtml } from './markdown'
import { storyOf, textOf } from './pages'

const pages = readdirSync('docs').flatMap((file) => /^(.+)\.md$/.exec(file)?.[1] ?? [])
const found = (text, pattern) => [...text.matchAll(pattern)].map(([, match]) => match)

test('every page of the manual has a story, and every guide a live one', () => {
  const ids = Object.keys(stories)
  expect(ids.filter((id) => /^(guides|reference)--/.test(id)).sort()).toEqual(
    pages.map(storyOf).sort(),
  )
  for (const { story } of Object.values(GUIDES)) expect(ids).toContain(story)
})

test('every link to a heading finds it, and every picture is there', () => {
  const html = new Map(pages.map((page) => [storyOf(page), toHtml(textOf(page))]))
  html.set('start-here--introduction', toHtml(readFileSync('README.md', 'utf8')))
  const broken = [...html].flatMap(([id, text]) =>
    found(text, /href="((?:\.\/\?path=\/story\/[\w-]+)?#[^"]+)"/g).flatMap((href) => {
      const [path, anchor] = href.split('#')
      const target = html.get(path.split('/').at(-1) || id)
      return target.includes(` id="${anchor}"`) ? [] : `${id}: ${href}`
    }),
  )
  expect(broken).toEqual([])
  for (const page of pages) expect(html.get(storyOf(page)), page).not.toContain('src=""')
})

test('code stays text', () => {
  expect(toHtml('```text\n<b>\n```')).toContain('&lt;')
})
