'use client'

import { type ReactElement, useContext } from 'react'
import { kindOf } from '../../model/node-kind.js'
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
  useNode,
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

/** The conditions on a related condition's rows. The builder's parts in it work on those. */
export const Where = /* @__PURE__ */ definePart<'div'>(
  'Builder.Where',
  function useWhere(given, ref) {
    const scope = useBuilder('Builder.Where')
    const { token, view } = useNode('Builder.Where')
    const column = token?.isNesting && token.column
    if (!column)
      throw new Error(
        'filterbar: <Builder.Where> must be in the "related" prop of <Builder.Nodes>.',
      )
    const place = { column, path: view.innerPath, followsPath: true }
    return (
      <InsideRelated target={useRelatedTarget(useEditTarget(place), false)}>
        <WhereRoot {...scope} label={column.displayName} given={given} forwardedRef={ref}>
          <WhereMembers />
        </WhereRoot>
      </InsideRelated>
    )
  },
)

/** A related condition's row, and under it the conditions on the related rows. */
function Related(): ReactElement {
  const { view } = useNode('Builder.Nodes')
  return (
    <div data-filterbar="builder-group" data-related="" data-disabled={flag(view.disabled)}>
      <Condition />
      <Where />
    </div>
  )
}

/** The members of the nearest group, with no element around them. A nested one inherits the templates. */
export function Nodes(own: Templates): ReactElement {
  const scope = useBuilder('Builder.Nodes')
  const members = useMembers('Builder.Nodes')
  const ui = useUi()
  // It would render that condition again, without end.
  if (useContext(NodeContext)?.token)
    throw new Error('filterbar: <Builder.Nodes> cannot be inside a condition.')
  const templates = {
    condition: own.condition ?? scope.templates?.condition,
    group: own.group ?? scope.templates?.group,
    related: own.related ?? scope.templates?.related,
  }
  const {
    condition = <Condition />,
    group = <Group />,
    // With a row of the app's own, our box would not fit its markup. The row's value then opens the conditions.
    related = templates.condition ? undefined : <Related />,
  } = templates
  const keys = nodeKeys(members.nodes)
  return (
    <>
      {members.nodes.map((node, index) => {
        const path = [...members.path, index]
        const view = unwrap(node, path)
        const nests = related && kindOf(view.inner) === 'related'
        const token = view.isGroup ? undefined : tokenState(ui, view.inner, view.innerPath, nests)
        const member = { node, path, view, token }
        const inside = { ...scope, templates, group: token ? scope.group : member }
        return (
          <NodeContext.Provider key={keys[index]} value={member}>
            <BuilderContext.Provider value={inside}>
              {token ? (
                <TokenProvider token={token}>
                  {nests && token.column ? related : condition}
                </TokenProvider>
              ) : (
                group
              )}
            </BuilderContext.Provider>
          </NodeContext.Provider>
        )
      })}
    </>
  )
}
