import { Filter, type FilterBuilderProps } from 'filterbar'
import { Builder, useToken } from 'filterbar/parts'
import { Ellipsis, X } from 'lucide-react'
import type { ReactElement } from 'react'
import { AddMenu, ValueEditor } from './menu.js'

function LineEnd(): ReactElement {
  return (
    <div className="line-end">
      <Builder.Count />
      <Builder.Handle>
        <Ellipsis size={16} />
      </Builder.Handle>
      <Builder.Remove>
        <X size={14} />
      </Builder.Remove>
    </div>
  )
}

function Line(): ReactElement {
  const { columnName, summary, error } = useToken()
  return (
    <Builder.Condition className="line">
      <div className="line-words">
        <Builder.Not />
        <Builder.Column>{columnName}</Builder.Column>
        <Builder.Operator />
        <Builder.Value contentProps={{ children: <ValueEditor /> }}>
          {error ?? summary}
        </Builder.Value>
        <Builder.Hint />
      </div>
      <LineEnd />
    </Builder.Condition>
  )
}

function Members(): ReactElement {
  return (
    <div className="branch">
      <Builder.Nodes condition={<Line />} group={<Branch />} />
      <Builder.Footer className="own-links">
        <Builder.AddCondition contentProps={{ children: <AddMenu /> }} />
        <Builder.AddGroup />
      </Builder.Footer>
    </div>
  )
}

function Branch(): ReactElement {
  return (
    <Builder.Group>
      <Builder.Header className="line">
        <div className="line-words">
          <Builder.Not />
          <Builder.Match />
          <Builder.Hint />
        </div>
        <LineEnd />
      </Builder.Header>
      <Members />
    </Builder.Group>
  )
}

export function OutlineBuilder(props: FilterBuilderProps): ReactElement {
  return (
    <Builder.Root {...props} className="own outline">
      <div className="line">
        <Builder.Match />
        <div className="own-links">
          <Filter.Undo>Undo</Filter.Undo>
          <Filter.Redo>Redo</Filter.Redo>
        </div>
      </div>
      <Builder.Empty />
      <Members />
    </Builder.Root>
  )
}
