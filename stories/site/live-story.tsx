import { type ReactElement, useEffect, useRef, useState } from 'react'
import type { LiveExample } from './guides.js'
import { storyUrl } from './pages.js'

const POLL_INTERVAL = 200

/** In a frame of its own, since a story may have its own URL state and styles. */
export function LiveStory({ story, about, showsUrl }: LiveExample): ReactElement {
  const frame = useRef<HTMLIFrameElement>(null)
  const [filters, setFilters] = useState('')
  // A change by `replaceState` fires no event.
  useEffect(() => {
    if (!showsUrl) return undefined
    const timer = setInterval(() => {
      const search = frame.current?.contentWindow?.location.search ?? ''
      setFilters(/filters=[^&]*/.exec(search)?.[0] ?? '')
    }, POLL_INTERVAL)
    return () => clearInterval(timer)
  }, [showsUrl])

  const { colorScheme } = document.documentElement.style
  const theme = colorScheme === 'light' || colorScheme === 'dark' ? colorScheme : 'system'
  return (
    <aside className="live card" aria-label="Try it">
      <p>
        <span>
          <strong>Try it.</strong> {about}
        </span>
        <a href={storyUrl(story)} target="_top">
          Open with its source
        </a>
      </p>
      {showsUrl && <output>/strikes{filters && `?${filters}`}</output>}
      <iframe ref={frame} title={about} src={`./iframe.html?id=${story}&globals=theme:${theme}`} />
    </aside>
  )
}
