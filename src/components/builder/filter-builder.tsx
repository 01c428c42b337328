'use client'

import { forwardRef, type ReactElement, useState } from 'react'
import { toFilterJSON } from '../../formats/filter-json.js'
import { toQuery } from '../../formats/query/write-query.js'
import { builderTable } from '../../wording/builder-table.js'
import { VISUALLY_HIDDEN } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { Apply, Clear, Discard, Redo, Undo } from '../parts/buttons.js'
import { Root, type RootProps } from '../parts/root.js'
import { Token } from '../parts/token.js'
import { TokenProvider } from '../parts/token-provider.js'
import { nodeKeys, tokenState } from '../parts/token-state.js'
import { MatchSwitch, Members } from './group.js'
import { AnnounceContext } from './node-handle.js'

/** The props of `FilterBuilder`. Others go to its `div`. */
export interface FilterBuilderProps
  extends Omit<RootProps, 'asChild' | 'onOpenBuilder' | 'children'> {
  /** Shows the filter as query text and as JSON. */
  showPreview?: boolean
}

function Preview(): ReactElement {
  const { editedFilters, snapshot, wording } = useUi()
  const say = wording.from(builderTable)
  const formats = [
    [say('queryText'), toQuery(editedFilters, snapshot.columns)],
    [say('json'), JSON.stringify(toFilterJSON(editedFilters, snapshot.columns))],
  ]
  return (
    <dl data-filterbar="builder-preview">
      {formats.map(([name, text]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd dir="ltr">{text}</dd>
        </div>
      ))}
    </dl>
  )
}

function Body({ showPreview }: Pick<FilterBuilderProps, 'showPreview'>): ReactElement {
  const ui = useUi()
  const [announcement, announce] = useState('')
  const { match, nodes } = ui.top
  const { lockedFilters } = ui.snapshot
  const lockedKeys = nodeKeys(lockedFilters)
  return (
    <AnnounceContext.Provider value={announce}>
      {lockedFilters.map((node, index) => (
        <TokenProvider key={lockedKeys[index]} token={tokenState(ui, node)}>
          <div data-filterbar="builder-row">
            <Token />
          </div>
        </TokenProvider>
      ))}
      <div data-filterbar="builder-header">
        {!ui.scope.isFlat && <MatchSwitch match={match} onChange={ui.actions.setMatch} />}
        <div data-filterbar="bar-end">
          <Undo />
          <Redo />
          <Clear />
          <Discard />
          <Apply />
        </div>
      </div>
      {nodes.length === 0 && (
        <div data-filterbar="builder-empty">{ui.wording.from(builderTable)('empty')}</div>
      )}
      <Members nodes={nodes} path={[]} match={match} />
      {showPreview && nodes.length > 0 && <Preview />}
      <div role="status" style={VISUALLY_HIDDEN}>
        {announcement}
      </div>
    </AnnounceContext.Provider>
  )
}

/** An editor for nested all/any groups and negation, on the same state as the bar. */
export const FilterBuilder = /* @__PURE__ */ forwardRef<HTMLDivElement, FilterBuilderProps>(
  function FilterBuilder({ showPreview, ...props }, ref) {
    return (
      <Root data-filterbar="builder" {...props} ref={ref}>
        <Body showPreview={showPreview} />
      </Root>
    )
  },
)
