/** The manual's pages and pictures, and where each page is in Storybook. */
import { GUIDES } from './guides.js'

const texts = import.meta.glob<string>('../../docs/*.md', {
  query: '?raw',
  import: 'default',
  eager: true,
})
const images = import.meta.glob<string>('../../docs/**/*.png', {
  query: '?url',
  import: 'default',
  eager: true,
})

export const textOf = (page: string): string | undefined => texts[`../../docs/${page}.md`]

export const imageUrl = (path: string): string | undefined => images[`../../docs/${path}`]

/** For a link with `target="_top"`, since a story is in a frame. */
export const storyUrl = (id: string): string => `./?path=/story/${id}`

export function storyOf(page: string): string {
  return `${Object.hasOwn(GUIDES, page) ? 'guides' : 'reference'}--${page}`
}
