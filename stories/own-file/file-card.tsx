import { FileSpreadsheet, X } from 'lucide-react'
import { type ReactElement, useEffect, useRef } from 'react'
import { ChooseFile } from './choose-file.js'
import { Notices, type ShownNotice } from './notices.js'
import { counted, listed, quoted } from './read/phrases.js'
import type { ReadSettings, Remedy } from './read/table.js'
import { SettingsFields } from './settings-fields.js'
import type { OpenFile } from './use-open-file.js'

function sizeOf({ size }: File): string {
  if (size < 1e3) return counted(size, 'byte')
  return size < 1e6 ? `${Math.round(size / 1e3)} kB` : `${(size / 1e6).toFixed(1)} MB`
}

function statusOf({ outcome }: OpenFile): string {
  if (outcome.status === 'reading') return 'Reading…'
  if (outcome.status === 'refused') return 'Not opened'
  const { rows, headings } = outcome.table
  return `${counted(rows.length, 'row')} · ${counted(headings.length, 'column')}`
}

interface FileCardProps {
  current: OpenFile
  /** The names of files that came with this one. */
  unopened: string[]
  onFiles(files: File[]): void
  onSettings(chosen: ReadSettings): void
  onReopen(file: File, chosen: ReadSettings): void
  onClose(): void
}

/** The open file: its progress, how it was read, and all that was skipped or guessed. */
export function FileCard({
  current,
  unopened,
  onFiles,
  onSettings,
  onReopen,
  onClose,
}: FileCardProps): ReactElement {
  const { file, chosen, settings, outcome, replaced } = current
  const title = useRef<HTMLHeadingElement>(null)
  // The button that opened the file is gone, and would take the focus with it.
  useEffect(() => title.current?.focus({ preventScroll: true }), [])

  const change = (next: ReadSettings): void => onSettings({ ...chosen, ...next })
  const toChoice = (remedy: Remedy): { label: string; choose(): void } => ({
    label: remedy.label,
    choose() {
      title.current?.focus()
      change(remedy.settings)
    },
  })

  const notices: ShownNotice[] = []
  if (outcome.status === 'refused') {
    const { message, remedies } = outcome.refusal
    notices.push({ level: 'error', text: message, choices: remedies.map(toChoice) })
  }
  if (unopened.length > 0) {
    const text = `One file opens at a time. Left out ${listed(unopened.map(quoted))}.`
    notices.push({ level: 'warning', text })
  }
  for (const { level, text, remedies } of outcome.status === 'ready' ? outcome.table.notices : []) {
    notices.push({ level, text, choices: remedies?.map(toChoice) })
  }
  if (replaced) {
    const choose = (): void => {
      title.current?.focus()
      onReopen(replaced.file, replaced.chosen)
    }
    const text = `This took the place of ${quoted(replaced.file.name)}.`
    notices.push({ level: 'note', text, choices: [{ label: 'Go back to it', choose }] })
  }

  return (
    <section className="card file-card" aria-label="File">
      <div className="file-summary">
        <span className="file-icon">
          <FileSpreadsheet size={18} aria-hidden />
        </span>
        <div className="grow">
          <h2 ref={title} tabIndex={-1} title={file.name}>
            {file.name}
          </h2>
          <p role="status">
            {sizeOf(file)} · {statusOf(current)}
          </p>
        </div>
        <SettingsFields settings={settings} onChange={change} />
        <ChooseFile className="plain-button" onFiles={onFiles}>
          Open another
        </ChooseFile>
        <button
          type="button"
          className="plain-button icon"
          aria-label="Close the file"
          onClick={onClose}
        >
          <X size={14} aria-hidden />
        </button>
      </div>
      {outcome.status === 'reading' && (
        <progress aria-label={`Reading ${file.name}`} value={outcome.share} />
      )}
      <Notices label="About the file" notices={notices} />
    </section>
  )
}
