import { FileUp } from 'lucide-react'
import type { ReactElement } from 'react'
import { ChooseFile } from './choose-file.js'
import { sampleFile } from './sample-file.js'
import { pastedFile } from './use-drop-and-paste.js'

export function DropZone({ onFiles }: { onFiles(files: File[]): void }): ReactElement {
  return (
    <section className="drop-zone" aria-label="Open a file">
      <span className="file-icon">
        <FileUp size={20} aria-hidden />
      </span>
      <h2>Drop a CSV, TSV or JSON file</h2>
      <p>Title lines, semicolons, decimal commas and old encodings are fine.</p>
      <div className="inline">
        <ChooseFile className="plain-button primary" onFiles={onFiles}>
          Choose a file
        </ChooseFile>
        <button type="button" className="plain-button" onClick={() => onFiles([sampleFile()])}>
          Try a messy sample
        </button>
      </div>
      {/* A phone can paste only into a field, and some keyboards do so with no paste event. */}
      <textarea
        data-takes-cells
        rows={1}
        aria-label="Paste cells"
        placeholder="Or paste cells from a spreadsheet"
        onChange={({ currentTarget: { value } }) => {
          if (/\n./.test(value)) onFiles([pastedFile(value)])
        }}
      />
    </section>
  )
}
