import { Filter } from 'filterbar'
import { useToken } from 'filterbar/parts'
import { Plus, X } from 'lucide-react'
import { type ComponentProps, type ReactElement, useState } from 'react'
import { OutlineBuilder } from './builder.js'
import { AddMenu, ValueEditor } from './menu.js'

/** The column and the operator as a caption, over the value. */
function Ticket(): ReactElement {
  const { column, columnName, operatorName, summary, sentence, error } = useToken()
  return (
    <Filter.Token className="ticket">
      <div className="ticket-face">
        <div className="ticket-caption">
          <Filter.TokenColumnPicker>{columnName ?? 'Rule'}</Filter.TokenColumnPicker>
          <Filter.TokenOperator>{operatorName}</Filter.TokenOperator>
        </div>
        <Filter.TokenValue className="ticket-value" contentProps={{ children: <ValueEditor /> }}>
          {column ? summary : (error ?? sentence)}
        </Filter.TokenValue>
      </div>
      <Filter.TokenRemove className="ticket-stub">
        <X size={14} />
      </Filter.TokenRemove>
    </Filter.Token>
  )
}

export function TicketBar(props: ComponentProps<typeof OutlineBuilder>): ReactElement {
  const [isBuilderOpen, setBuilderOpen] = useState(false)
  return (
    <Filter.Root {...props} className="own tickets" onOpenBuilder={() => setBuilderOpen(true)}>
      <Filter.Menu>
        <Filter.MenuTrigger className="new-ticket">
          <Plus size={16} /> Filter
        </Filter.MenuTrigger>
        <Filter.MenuContent>
          <AddMenu />
        </Filter.MenuContent>
      </Filter.Menu>
      <Filter.Tokens>
        <Ticket />
      </Filter.Tokens>
      <div className="own-links">
        <Filter.Match />
        <Filter.Clear />
      </div>
      <Filter.Notice />
      <Filter.Status />
      <Filter.BuilderPopover open={isBuilderOpen} onOpenChange={setBuilderOpen}>
        <OutlineBuilder {...props} />
      </Filter.BuilderPopover>
    </Filter.Root>
  )
}
