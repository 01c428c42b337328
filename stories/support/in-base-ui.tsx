import { Dialog } from '@base-ui/react/dialog'
import { Popover } from '@base-ui/react/popover'
import { Editor, Menu } from 'filterbar/parts'
import { type ReactElement, useState } from 'react'

/** Base UI has the button, the focus and Escape. `data-filterbar-root` brings the stylesheet's variables into its portal. */
export function MenuInPopover(): ReactElement {
  const [isOpen, setOpen] = useState(false)
  return (
    <Popover.Root open={isOpen} onOpenChange={setOpen}>
      <Popover.Trigger className="plain-button">Add a filter</Popover.Trigger>
      <Popover.Portal>
        <Popover.Positioner align="start" sideOffset={4}>
          <Popover.Popup className="popup" aria-label="Add a filter" data-filterbar-root="">
            <Menu.Pages onClose={() => setOpen(false)} />
          </Popover.Popup>
        </Popover.Positioner>
      </Popover.Portal>
    </Popover.Root>
  )
}

export function EditorInDialog({ column, title }: { column: string; title: string }): ReactElement {
  const [isOpen, setOpen] = useState(false)
  return (
    <Dialog.Root open={isOpen} onOpenChange={setOpen}>
      <Dialog.Trigger className="plain-button">{title}</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Backdrop className="backdrop" />
        <Dialog.Popup className="popup centered" data-filterbar-root="">
          <Dialog.Title>{title}</Dialog.Title>
          <Editor.Root column={column} onClose={() => setOpen(false)}>
            <Editor.Content autoFocus />
          </Editor.Root>
        </Dialog.Popup>
      </Dialog.Portal>
    </Dialog.Root>
  )
}
