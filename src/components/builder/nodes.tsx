'use client'

import { type ReactElement, useContext } from 'react'
import { definePart, flag, PartElement } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { TokenProvider } from '../parts/token-provider.js'
import { nodeKeys, tokenState } from '../parts/token-state.js'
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

/** The members of the nearest group, with no element around them. A nested one inherits both templates. */
export function Nodes(own: Templates): ReactElement {
  const scope = useBuilder('Builder.Nodes')
  const members = useMembers('Builder.Nodes')
  const ui = useUi()
  // It would render that condition again, without end.
  if (useContext(NodeContext)?.token)
    throw new Error('filterbar: <Builder.Nodes> cannot be inside a condition.')
  const templates = {
    condition: own.condition ?? scope.templates?.condition ?? <Condition />,
    group: own.group ?? scope.templates?.group ?? <Group />,
  }
  const keys = nodeKeys(members.nodes)
  return (
    <>
      {members.nodes.map((node, index) => {
        const path = [...members.path, index]
        const view = unwrap(node, path)
        const token = view.isGroup ? undefined : tokenState(ui, view.inner, view.innerPath)
        const member = { node, path, view, token }
        return (
          <NodeContext.Provider key={keys[index]} value={member}>
            {token ? (
              <TokenProvider token={token}>{templates.condition}</TokenProvider>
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
