import { Marked, Renderer } from 'marked'
import { highlight } from 'sugar-high'
import { lang } from 'sugar-high/lang'
import { imageUrl, storyOf, storyUrl, textOf } from './pages.js'

/** As GitHub makes it, so that one link works in both places. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, '')
    .replaceAll(' ', '-')

/** Nothing for a file of the repository that the site does not have. */
function urlOf(href: string): string | undefined {
  if (/^https?:/.test(href)) return href
  if (href.startsWith('../README.md')) return storyUrl('start-here--introduction')
  const [, page = '', anchor = ''] = /^(?:docs\/)?([\w-]+)\.md(#.*)?$/.exec(href) ?? []
  return textOf(page) ? storyUrl(storyOf(page)) + anchor : undefined
}

const markdown = new Marked({
  renderer: {
    heading({ depth, text, tokens }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`
    },
    code({ text, lang: name = '' }) {
      const code = highlight(text, { lang: lang(name) ?? 'plaintext' })
      return `<pre><code>${code}</code></pre>`
    },
    table(token) {
      return `<div class="scroll" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>`
    },
    link({ href, tokens }) {
      const label = this.parser.parseInline(tokens)
      if (href.startsWith('#')) return `<a href="${href}" target="_self">${label}</a>`
      const url = urlOf(href)
      return url ? `<a href="${url}" target="_top">${label}</a>` : label
    },
    image(token) {
      return Renderer.prototype.image.call(this, { ...token, href: imageUrl(token.href) ?? '' })
    },
  },
})

/** Only for the manual's own text: HTML in it is passed on. */
export const toHtml = (text: string): string => markdown.parse(text, { async: false })
