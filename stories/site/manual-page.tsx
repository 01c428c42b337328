import { type ReactElement, useEffect } from 'react'
import { GUIDES } from './guides.js'
import { LiveStory } from './live-story.js'
import './manual.css'
import { toHtml } from './markdown.js'
import { textOf } from './pages.js'

export function Markdown({ children }: { children: string }): ReactElement {
  // biome-ignore lint/security/noDangerouslySetInnerHtml: the text is the manual's own
  return <article className="manual" dangerouslySetInnerHTML={{ __html: toHtml(children) }} />
}

/** A page of `docs`, by its file's name. A guide has its story beside it. */
export function ManualPage({ page }: { page: string }): ReactElement {
  const live = GUIDES[page]
  // The browser looked for the heading before it was drawn.
  useEffect(() => {
    const anchor = decodeURIComponent((window.top ?? window).location.hash.slice(1))
    document.getElementById(anchor)?.scrollIntoView()
  }, [])
  return (
    <main className={live ? 'page guide' : 'page'}>
      <Markdown>{textOf(page)!}</Markdown>
      {live && <LiveStory {...live} />}
    </main>
  )
}
