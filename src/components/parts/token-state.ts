import { selectionOf } from '../../formats/or-empty.js'
import { readLocks } from '../../formats/read-locks.js'
import { readTree } from '../../formats/read-tree.js'
import type { FilterNode, FilterPath } from '../../model/filters.js'
import { kindOf } from '../../model/node-kind.js'
import { conditionsIn } from '../../model/tree.js'
import type { FilterUi } from '../context/filter-ui.js'
import { hasVariableInField } from '../context/variable-in-field.js'
import type { FilterToken } from './filter-token.js'
import { type Subject, subjectIn } from './token-subject.js'

export interface TokenState extends FilterToken {
  /** Nothing for a locked node. */
  path?: FilterPath
  /** Nothing for a group, a fault, or a lock that allows no rows. */
  subject?: Subject
  /** Its `where` is drawn under it, so the token leaves that out. */
  isNesting?: boolean
}

/** No column is unknown until then. */
const areColumnsLoading = ({ snapshot }: FilterUi): boolean => snapshot.columns.length === 0

export function tokenState(
  ui: FilterUi,
  node: FilterNode,
  path?: FilterPath,
  isNesting = false,
): TokenState {
  const [issue] = readTree([node], ui.scope).issues
  const selection = issue ? undefined : selectionOf(node)
  const found = selection && subjectIn(selection, ui.scope.columns, !isNesting)
  const subject = found && !hasVariableInField(found.selection.condition) ? found : undefined
  return {
    node,
    path,
    subject,
    isNesting,
    column: subject && ui.columnOf(selection?.condition.columnId),
    sentence: ui.describer.sentence([node]),
    error: issue && !areColumnsLoading(ui) ? ui.wording.issue(issue) : undefined,
    locked: !path,
  }
}

/** Gives nothing for a lock that every row passes, such as "none of nothing". */
export function lockTokenState(ui: FilterUi, node: FilterNode): TokenState | undefined {
  const { required, issues } = readLocks([node], ui.scope)
  if (required && required.length === 0 && !node.disabled) return undefined
  if (required || (issues.length > 0 && areColumnsLoading(ui))) return tokenState(ui, node)
  const [issue] = issues
  const error = issue && ui.wording.issue(issue)
  const column = error ? undefined : ui.columnOf(node.columnId)
  return { node, column, locked: true, error, sentence: error ?? ui.say('noneAllowed') }
}

/** Nodes have no ids, so each is known by its column and its turn among those on that column. */
export function nodeKeys(nodes: readonly FilterNode[]): string[] {
  const seen = new Map<string, number>()
  return nodes.map((node) => {
    const name =
      selectionOf(node) || kindOf(node) === 'not' ? `:${conditionsIn([node])[0]?.columnId}` : ''
    seen.set(name, (seen.get(name) ?? 0) + 1)
    return `${seen.get(name)}${name}`
  })
}
