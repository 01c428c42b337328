import { createContext, type ReactElement } from 'react'
import type { FilterMatch } from '../../formats/top-level.js'
import type { FilterNode, FilterPath, FiltersState } from '../../model/filters.js'
import { kindOf } from '../../model/node-kind.js'
import { childrenOf } from '../../model/tree.js'
import { useUi } from '../context/filter-ui.js'
import { useParent } from '../context/use-parent.js'
import type { TokenState } from '../parts/token-state.js'
import type { Unwrapped } from './tree-moves.js'

/** The condition or group that `Builder.Nodes` is rendering. */
export interface BuilderNode {
  node: FilterNode
  path: FilterPath
  view: Unwrapped
  /** Nothing for a group. */
  token?: TokenState
}

/** The props of `Builder.Nodes`. */
export interface Templates {
  /** Rendered for each condition, at any depth. Default: `<Builder.Condition />`. */
  condition?: ReactElement
  /** Rendered for each group, at any depth. Default: `<Builder.Group />`. */
  group?: ReactElement
  /** Rendered for each related condition in place of `condition`. Put a `<Builder.Where />` in it. */
  related?: ReactElement
}

export interface BuilderScope {
  announce(message: string): void
  templates?: Templates
  /** The nearest group. Nothing at the top level. */
  group?: BuilderNode
}

export const BuilderContext = /* @__PURE__ */ createContext<BuilderScope | undefined>(undefined)

export const NodeContext = /* @__PURE__ */ createContext<BuilderNode | undefined>(undefined)

export function useBuilder(part: string): BuilderScope {
  return useParent(BuilderContext, 'Builder.Root', part)
}

export function useNode(part: string): BuilderNode {
  useBuilder(part)
  return useParent(NodeContext, 'Builder.Nodes', part)
}

/** For a part that is a whole template, and would show another's node in the wrong one. */
export function useNodeOfKind(kind: 'condition' | 'group', part: string): BuilderNode {
  const node = useNode(part)
  if (node.view.isGroup === (kind === 'group')) return node
  throw new Error(`filterbar: <${part}> must be in the "${kind}" prop of <Builder.Nodes>.`)
}

interface Members {
  nodes: FiltersState
  /** Of the group. The top level's is empty. */
  path: FilterPath
  match: FilterMatch
}

/** Those of the nearest group, or of the top level. */
export function useMembers(part: string): Members {
  const { group } = useBuilder(part)
  const { top } = useUi()
  if (!group) return { ...top, path: [] }
  const { inner, innerPath } = group.view
  return {
    nodes: childrenOf(inner),
    path: innerPath,
    match: kindOf(inner) === 'or' ? 'any' : 'all',
  }
}
