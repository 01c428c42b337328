'use client'

import { Glyph } from '../base/icons.js'
import { definePart, PartElement } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { TokenRemove } from '../parts/token.js'
import { useNode } from './builder-context.js'
import { useNodeEdits } from './use-node-edits.js'

/** Removes the condition, or the group with all that is in it. */
export const Remove = /* @__PURE__ */ definePart<'button'>(
  'Builder.Remove',
  function useRemove(given, ref) {
    const { node, view } = useNode('Builder.Remove')
    const { remove } = useNodeEdits('Builder.Remove')
    const { say, describer, readOnly } = useUi()
    if (!view.isGroup) return <TokenRemove {...given} ref={ref} />
    if (readOnly) return null
    return (
      <PartElement
        as="button"
        name="token-remove"
        given={given}
        refs={[ref]}
        aria-label={say('remove', { filter: describer.sentence([node]) })}
        suppressHydrationWarning
        onClick={remove}
      >
        <Glyph name="close" />
      </PartElement>
    )
  },
)
