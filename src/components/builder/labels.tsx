'use client'

import { isUnfinished } from '../../formats/read-condition.js'
import { childrenOf } from '../../model/tree.js'
import { builderTable } from '../../wording/builder-table.js'
import { definePart, PartElement } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { useWords } from '../context/words.js'
import { type BuilderNode, useBuilder, useNode } from './builder-context.js'
import { rewrap } from './tree-moves.js'

function lackOf({ token, view }: BuilderNode): 'needsValue' | 'needsCondition' | undefined {
  if (!token) return childrenOf(view.inner).length === 0 ? 'needsCondition' : undefined
  const { subject } = token
  return subject && isUnfinished(subject.selection.condition, subject.column)
    ? 'needsValue'
    : undefined
}

/** The "Not" of a negated condition or group. Absent from others. */
export const Not = /* @__PURE__ */ definePart<'span'>('Builder.Not', function useNot(given, ref) {
  const { view } = useNode('Builder.Not')
  const say = useWords().wording.from(builderTable)
  if (!view.negated) return null
  return (
    <PartElement as="span" name="builder-not" given={given} refs={[ref]}>
      {say('not')}
    </PartElement>
  )
})

/** The rows that the condition or group would give by itself. Absent while it cannot be counted. */
export const Count = /* @__PURE__ */ definePart<'span'>(
  'Builder.Count',
  function useCount(given, ref) {
    const node = useNode('Builder.Count')
    const { snapshot, wording } = useUi()
    if (lackOf(node) || node.token?.error) return null
    const count = snapshot.count([rewrap({ ...node.view, disabled: false })])
    if (count === undefined) return null
    return (
      <PartElement as="span" name="builder-count" given={given} refs={[ref]}>
        {wording.from(builderTable)('rows', { count })}
      </PartElement>
    )
  },
)

/** Says that a condition needs a value, or a group a condition. Absent otherwise. */
export const Hint = /* @__PURE__ */ definePart<'span'>(
  'Builder.Hint',
  function useHint(given, ref) {
    const lack = lackOf(useNode('Builder.Hint'))
    const say = useWords().wording.from(builderTable)
    if (!lack) return null
    return (
      <PartElement as="span" name="builder-hint" given={given} refs={[ref]}>
        {say(lack)}
      </PartElement>
    )
  },
)

/** Shown while the builder has no condition and no group. */
export const Empty = /* @__PURE__ */ definePart<'div'>(
  'Builder.Empty',
  function useEmpty(given, ref) {
    useBuilder('Builder.Empty')
    const { top, wording } = useUi()
    if (top.nodes.length > 0) return null
    return (
      <PartElement as="div" name="builder-empty" given={given} refs={[ref]}>
        {wording.from(builderTable)('empty')}
      </PartElement>
    )
  },
)
