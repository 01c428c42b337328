import type { Meta, StoryObj } from '@storybook/react-vite'
import { type ReactElement, useCallback, useState } from 'react'
import { DropZone } from './own-file/drop-zone.js'
import { FileCard } from './own-file/file-card.js'
import { TableView } from './own-file/table-view.js'
import { useDropAndPaste } from './own-file/use-drop-and-paste.js'
import { useOpenFile } from './own-file/use-open-file.js'
import { Page } from './support/page.js'
import './own-file/file.css'
import './own-file/drop-zone.css'
import './own-file/notices.css'
import './own-file/rows.css'

function OwnFile(): ReactElement {
  const { current, open, close } = useOpenFile()
  const [unopened, setUnopened] = useState<string[]>([])
  const openFirst = useCallback(
    ([first, ...others]: File[]) => {
      setUnopened(others.map(({ name }) => name))
      open(first!)
    },
    [open],
  )
  const isDragging = useDropAndPaste(openFirst)

  return (
    <Page
      title="Your own file"
      about="Filter, sort and download any table. It is read in this tab, and never leaves it."
    >
      <div className="own-file" data-dragging={isDragging || undefined}>
        {current ? (
          <FileCard
            current={current}
            unopened={unopened}
            onFiles={openFirst}
            onSettings={(chosen) => open(current.file, chosen)}
            onReopen={(file, chosen) => {
              setUnopened([])
              open(file, chosen)
            }}
            onClose={close}
          />
        ) : (
          <DropZone onFiles={openFirst} />
        )}
        {current?.outcome.status === 'ready' && (
          <TableView
            key={current.id}
            fileName={current.file.name}
            table={current.outcome.table}
            inferredColumns={current.outcome.columns}
            work={current.outcome.work}
          />
        )}
      </div>
    </Page>
  )
}

export default { title: 'Examples', component: OwnFile } satisfies Meta<typeof OwnFile>

export const YourOwnFile: StoryObj<typeof OwnFile> = { name: 'Your own file' }
