import { Editor, Menu } from 'filterbar/parts'
import { Check } from 'lucide-react'
import type { ReactElement } from 'react'

/** Rows as in a table of contents: a dotted line leads to the count. */
function Entries(): ReactElement {
  return (
    <Editor.Options>
      <Editor.Search />
      <Editor.List>
        {({ count }) => (
          <Editor.Item>
            <Editor.ItemIndicator className="entry-mark">
              <Check size={12} strokeWidth={3} />
            </Editor.ItemIndicator>
            <Editor.ItemLabel />
            {count !== undefined && <span className="entry-leader" />}
            <Editor.ItemCount />
          </Editor.Item>
        )}
      </Editor.List>
      <Editor.Status />
    </Editor.Options>
  )
}

/** Each piece shows only for the columns that it fits. */
function Controls(): ReactElement {
  return (
    <Editor.Content>
      <Entries />
      <Editor.Modes />
      <Editor.Fields />
      <Editor.Error />
      <Editor.Slider />
      <Editor.Presets />
      <Editor.Calendar />
    </Editor.Content>
  )
}

export function ValueEditor(): ReactElement {
  return (
    <Editor.Root>
      <Controls />
    </Editor.Root>
  )
}

export function AddMenu(): ReactElement {
  return (
    <Menu.Pages>
      <Menu.Columns>
        <Entries />
      </Menu.Columns>
      <Menu.Editor>
        <div className="menu-heading">
          <Menu.Back />
          <Editor.Title />
          <Editor.Operator />
        </div>
        <Controls />
        <Menu.AddAnother />
      </Menu.Editor>
    </Menu.Pages>
  )
}
