import { CircleAlert, Info, TriangleAlert } from 'lucide-react'
import type { ReactElement } from 'react'

const ICONS = { note: Info, warning: TriangleAlert, error: CircleAlert }

export interface ShownNotice {
  /** Keeps the focus on a choice while the text changes. */
  key?: string
  level: keyof typeof ICONS
  text: string
  choices?: { label: string; isChosen?: boolean; choose(): void }[]
}

/** Plain notes run on as one paragraph, so that they do not push the table off the screen. */
function joinNotes(notices: ShownNotice[]): ShownNotice[] {
  const notes = notices.filter(({ level, choices }) => level === 'note' && !choices?.length)
  if (notes.length === 0) return notices
  const text = notes.map((note) => note.text).join(' ')
  return [...notices.filter((notice) => !notes.includes(notice)), { level: 'note', text }]
}

export function Notices({
  label,
  notices,
}: {
  label: string
  notices: ShownNotice[]
}): ReactElement | null {
  if (notices.length === 0) return null
  return (
    <ul className="notices" aria-label={label}>
      {joinNotes(notices).map(({ key, level, text, choices = [] }) => {
        const Icon = ICONS[level]
        return (
          <li key={key ?? text} data-level={level}>
            <Icon size={14} role="img" aria-label={level} />
            <div>
              <span role={level === 'error' ? 'alert' : undefined}>{text}</span>
              {choices.length > 0 && (
                <div>
                  {choices.map((choice) => (
                    <button
                      key={choice.label}
                      type="button"
                      className="plain-button"
                      aria-pressed={choice.isChosen}
                      onClick={choice.choose}
                    >
                      {choice.label}
                    </button>
                  ))}
                </div>
              )}
            </div>
          </li>
        )
      })}
    </ul>
  )
}
