'use client'

import { createElement, type ReactElement, useContext } from 'react'
import type { FilterPath } from '../../model/filters.js'
import { kindOf } from '../../model/node-kind.js'
import type { Column } from '../../store/live-column.js'
import { definePart, flag, PartElement } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { useEditTarget } from '../editors/edit-target.js'
import { TokenProvider } from '../parts/token-provider.js'
import { nodeKeys, tokenState } from '../parts/token-state.js'
import { InsideRelated } from '../related/inside-related.js'
import { useRelatedTarget } from '../related/use-related-target.js'
import { AddCondition, AddGroup } from './add-buttons.js'
import {
  BuilderContext,
  NodeContext,
  type Templates,
  useBuilder,
  useMembers,
  useNodeOfKind,
} from './builder-context.js'
import { Condition } from './condition.js'
import { Handle } from './handle.js'
import { Footer, Header } from './header-and-footer.js'
import { Count, Hint, Not } from './labels.js'
import { Match } from './match.js'
import { unwrap } from './tree-moves.js'
import { WhereRoot } from './where-root.js'

/** A group's box. With no children it has a header, its members and a footer. */
export const Group = /* @__PURE__ */ definePart<'div'>(
  'Builder.Group',
  function useGroup(given, ref) {
    const { node, view } = useNodeOfKind('group', 'Builder.Group')
    const { match } = useMembers('Builder.Group')
    return (
      <PartElement
        as="div"
        name="builder-group"
        given={given}
        refs={[ref]}
        role="group"
        aria-label={useUi().describer.sentence([node])}
        suppressHydrationWarning
        data-match={match}
        data-disabled={flag(view.disabled)}
        data-negated={flag(view.negated)}
      >
        <Header>
          <Handle />
          <Not />
          <Match />
          <Hint />
          <Count />
        </Header>
        <Nodes />
        <Footer />
      </PartElement>
    )
  },
)

/** What a `where` has by default. */
export function WhereMembers(): ReactElement {
  const { match, nodes } = useUi().top
  return (
    <>
      {(nodes.length > 1 || match === 'any') && (
        <Header>
          <Match />
        </Header>
      )}
      <Nodes />
      <Footer>
        <AddCondition data-autofocus={undefined} />
        {nodes.length > 0 && <AddGroup />}
      </Footer>
    </>
  )
}

/** A related condition's row, and under it the conditions on the related rows. */
function Related({ column, path }: { column: Column; path: FilterPath }): ReactElement {
  const { announce } = useBuilder('Builder.Nodes')
  const { view } = useNodeOfKind('condition', 'Builder.Nodes')
  const target = useRelatedTarget(useEditTarget({ column, path, followsPath: true }), false)
  return (
    <div data-filterbar="builder-group" data-related="" data-disabled={flag(view.disabled)}>
      <Condition />
      <InsideRelated target={target}>
        <WhereRoot label={column.displayName} announce={announce}>
          <WhereMembers />
        </WhereRoot>
      </InsideRelated>
    </div>
  )
}

const DEFAULT_CONDITION = /* @__PURE__ */ createElement(Condition)

/** The members of the nearest group, with no element around them. A nested one inherits both templates. */
export function Nodes(own: Templates): ReactElement {
  const scope = useBuilder('Builder.Nodes')
  const members = useMembers('Builder.Nodes')
  const ui = useUi()
  // It would render that condition again, without end.
  if (useContext(NodeContext)?.token)
    throw new Error('filterbar: <Builder.Nodes> cannot be inside a condition.')
  const templates = {
    condition: own.condition ?? scope.templates?.condition ?? DEFAULT_CONDITION,
    group: own.group ?? scope.templates?.group ?? <Group />,
  }
  const keys = nodeKeys(members.nodes)
  return (
    <>
      {members.nodes.map((node, index) => {
        const path = [...members.path, index]
        const view = unwrap(node, path)
        // An app's own row has the whole token, whose value opens the conditions.
        const nests = templates.condition === DEFAULT_CONDITION && kindOf(view.inner) === 'related'
        const token = view.isGroup ? undefined : tokenState(ui, view.inner, view.innerPath, nests)
        const member = { node, path, view, token }
        return (
          <NodeContext.Provider key={keys[index]} value={member}>
            {token ? (
              <TokenProvider token={token}>
                {nests && token.column ? (
                  <Related column={token.column} path={view.innerPath} />
                ) : (
                  templates.condition
                )}
              </TokenProvider>
            ) : (
              <BuilderContext.Provider value={{ ...scope, templates, group: member }}>
                {templates.group}
              </BuilderContext.Provider>
            )}
          </NodeContext.Provider>
        )
      })}
    </>
  )
}
