'use client'

import { sameItems } from '../../model/same-value.js'
import { spliceAt } from '../../model/tree.js'
import { builderTable } from '../../wording/builder-table.js'
import { Glyph } from '../base/icons.js'
import { barLayer } from '../base/layers.js'
import { Panel } from '../base/panel.js'
import { usePanel } from '../base/panel-state.js'
import { definePart, flag, PartElement } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { MenuParentContext } from '../context/opened-in.js'
import { useListedPart, useRootParts } from '../context/root-parts.js'
import type { TokenButtonProps } from '../parts/token-button.js'
import { useMembers } from './builder-context.js'

/** Opens the menu that adds a condition to the nearest group. `contentProps.children` replace the menu. */
export const AddCondition = /* @__PURE__ */ definePart<'button', TokenButtonProps>(
  'Builder.AddCondition',
  function useAddCondition({ open, defaultOpen, onOpenChange, contentProps, ...given }, ref) {
    const { nodes, path } = useMembers('Builder.AddCondition')
    const { wording, readOnly } = useUi()
    const panel = usePanel(barLayer, { open, defaultOpen, onOpenChange })
    useListedPart('trigger', panel.trigger, { path })
    useListedPart('dropPlace', panel.trigger, { slot: [...path, nodes.length] })
    if (readOnly) return null
    const label = wording.from(builderTable)('addCondition')
    return (
      <>
        <PartElement
          as="button"
          name="trigger"
          given={given}
          refs={[ref, panel.trigger]}
          data-path={path.join()}
          data-autofocus={flag(path.length === 0)}
          {...panel.triggerProps}
        >
          <Glyph name="plus" />
          {label}
        </PartElement>
        <Panel state={panel} name="menu" aria-label={label} {...contentProps}>
          {({ MenuPages }) => (
            <MenuParentContext.Provider value={path}>
              {contentProps?.children ?? <MenuPages />}
            </MenuParentContext.Provider>
          )}
        </Panel>
      </>
    )
  },
)

/** Adds an empty group to the nearest one. Absent under `flat`. */
export const AddGroup = /* @__PURE__ */ definePart<'button'>(
  'Builder.AddGroup',
  function useAddGroup(given, ref) {
    const { nodes, path, match } = useMembers('Builder.AddGroup')
    const ui = useUi()
    const parts = useRootParts()
    if (ui.readOnly || ui.scope.isFlat) return null

    function add(): void {
      const end = [...path, nodes.length]
      parts.focusSoon(
        () => parts.list('trigger').find((button) => sameItems(button.path ?? [], end))?.element,
      )
      // A group of the same kind as its parent would change nothing.
      ui.editNodes((all) => spliceAt(all, end, 0, match === 'all' ? { or: [] } : { and: [] }))
    }
    return (
      <PartElement as="button" name="builder-add-group" given={given} refs={[ref]} onClick={add}>
        <Glyph name="group" />
        {ui.wording.from(builderTable)('addGroup')}
      </PartElement>
    )
  },
)
