import type { ReactElement } from 'react'
import { isUnfinished } from '../../formats/read-condition.js'
import type { FilterMatch } from '../../formats/top-level.js'
import type { FilterNode, FilterPath, FiltersState } from '../../model/filters.js'
import { sameItems } from '../../model/same-value.js'
import { childrenOf, editAt, spliceAt } from '../../model/tree.js'
import { builderTable } from '../../wording/builder-table.js'
import { Glyph } from '../base/icons.js'
import { barLayer } from '../base/layers.js'
import { ModeSwitch } from '../base/mode-switch.js'
import { Panel } from '../base/panel.js'
import { usePanel } from '../base/panel-state.js'
import { flag } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { useListedPart, useRootParts } from '../context/root-parts.js'
import { useWords } from '../context/words.js'
import { Token } from '../parts/token.js'
import { TokenProvider } from '../parts/token-provider.js'
import { nodeKeys, tokenState } from '../parts/token-state.js'
import { NodeHandle } from './node-handle.js'
import { rewrap, type Unwrapped, unwrap } from './tree-moves.js'

interface NodeProps {
  node: FilterNode
  path: FilterPath
  view: Unwrapped
}

export function MatchSwitch({
  match,
  onChange,
}: {
  match: FilterMatch
  onChange(match: FilterMatch): void
}): ReactElement {
  const { say, readOnly } = useUi()
  const modes = (['all', 'any'] as const).map((mode) => ({
    label: say(mode === 'all' ? 'matchAll' : 'matchAny'),
    isActive: mode === match,
    onSelect: () => onChange(mode),
  }))
  return <ModeSwitch modes={modes} disabled={readOnly} />
}

/** The handle, and the "Not" of a negated node. */
function NodeStart({ node, path, view }: NodeProps): ReactElement {
  const say = useWords().wording.from(builderTable)
  return (
    <>
      <NodeHandle node={node} path={path} />
      {view.negated && <span data-filterbar="builder-not">{say('not')}</span>}
    </>
  )
}

/** The rows that the node would give by itself. */
function RowCount({ view }: { view: Unwrapped }): ReactElement | null {
  const { snapshot, wording } = useUi()
  const count = snapshot.count([rewrap({ ...view, disabled: false })])
  return count === undefined ? null : (
    <span data-filterbar="builder-count">{wording.from(builderTable)('rows', { count })}</span>
  )
}

function ConditionRow(props: NodeProps): ReactElement {
  const ui = useUi()
  const { path, view } = props
  const token = tokenState(ui, view.inner, view.innerPath)
  const needsValue = token.selection && isUnfinished(token.selection.condition, token.column!)
  return (
    <div data-filterbar="builder-row" data-slot={path.join()} data-disabled={flag(view.disabled)}>
      <NodeStart {...props} />
      <TokenProvider token={token}>
        <Token data-disabled={flag(view.disabled)} />
      </TokenProvider>
      {needsValue ? (
        <span data-filterbar="builder-hint">{ui.wording.from(builderTable)('needsValue')}</span>
      ) : (
        !token.error && <RowCount view={view} />
      )}
    </div>
  )
}

function NestedGroup(props: NodeProps): ReactElement {
  const ui = useUi()
  const { node, path, view } = props
  const members = childrenOf(view.inner)
  const match = 'or' in view.inner ? 'any' : 'all'
  const setMatch = (next: FilterMatch): void =>
    ui.editNodes((nodes) =>
      editAt(nodes, view.innerPath, ({ disabled }) =>
        next === 'any' ? { or: members, disabled } : { and: members, disabled },
      ),
    )
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset would bring its own borders and join a form
    <div
      data-filterbar="builder-group"
      data-disabled={flag(view.disabled)}
      role="group"
      aria-label={ui.describer.sentence([node])}
      suppressHydrationWarning
    >
      <div data-filterbar="builder-header" data-slot={path.join()}>
        <NodeStart {...props} />
        <MatchSwitch match={match} onChange={setMatch} />
        {members.length > 0 ? (
          <RowCount view={view} />
        ) : (
          <span data-filterbar="builder-hint">
            {ui.wording.from(builderTable)('needsCondition')}
          </span>
        )}
      </div>
      <Members nodes={members} path={view.innerPath} match={match} />
    </div>
  )
}

/** The members of a group, and the buttons that add to it. */
export function Members({
  nodes,
  path,
  match,
}: {
  nodes: FiltersState
  path: FilterPath
  match: FilterMatch
}): ReactElement {
  const ui = useUi()
  const say = ui.wording.from(builderTable)
  const panel = usePanel(barLayer)
  const parts = useRootParts()
  useListedPart('trigger', panel.trigger, { path })
  const keys = nodeKeys(nodes)
  const end = [...path, nodes.length]

  function addGroup(): void {
    parts.focusSoon(
      () => parts.list('trigger').find((button) => sameItems(button.path ?? [], end))?.element,
    )
    // A group of the same kind as its parent would change nothing.
    ui.editNodes((all) => spliceAt(all, end, 0, match === 'all' ? { or: [] } : { and: [] }))
  }

  return (
    <>
      {nodes.map((node, index) => {
        const own = [...path, index]
        const view = unwrap(node, own)
        const Node = view.isGroup ? NestedGroup : ConditionRow
        return <Node key={keys[index]} node={node} path={own} view={view} />
      })}
      {!ui.readOnly && (
        <div data-filterbar="builder-footer" data-slot={end.join()}>
          <button
            type="button"
            data-filterbar="trigger"
            data-path={path.join()}
            data-autofocus={flag(path.length === 0)}
            ref={panel.trigger}
            {...panel.triggerProps}
          >
            <Glyph name="plus" />
            {say('addCondition')}
          </button>
          <Panel state={panel} name="menu" aria-label={say('addCondition')}>
            {({ MenuPages }) => <MenuPages parent={path} onClose={panel.close} />}
          </Panel>
          {!ui.scope.isFlat && (
            <button type="button" data-filterbar="builder-add-group" onClick={addGroup}>
              <Glyph name="group" />
              {say('addGroup')}
            </button>
          )}
        </div>
      )}
    </>
  )
}
