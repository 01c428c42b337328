'use client'

import { definePart, PartElement } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { AddCondition, AddGroup } from './add-buttons.js'
import { useBuilder, useMembers } from './builder-context.js'
import { useDropPlace } from './drop-places.js'

/** The line above a group's members. A node that is dropped on it goes before the group. */
export const Header = /* @__PURE__ */ definePart<'div'>(
  'Builder.Header',
  function useHeader(given, ref) {
    const { element, attributes } = useDropPlace(useBuilder('Builder.Header').group?.path, given)
    return (
      <PartElement
        as="div"
        name="builder-header"
        given={given}
        refs={[ref, element]}
        {...attributes}
      />
    )
  },
)

/** The line under them, by default with both add buttons. A node that is dropped on it goes last. Absent when read-only. */
export const Footer = /* @__PURE__ */ definePart<'div'>(
  'Builder.Footer',
  function useFooter(given, ref) {
    const { nodes, path } = useMembers('Builder.Footer')
    const { element, attributes } = useDropPlace([...path, nodes.length], given)
    if (useUi().readOnly) return null
    return (
      <PartElement
        as="div"
        name="builder-footer"
        given={given}
        refs={[ref, element]}
        {...attributes}
      >
        <AddCondition />
        <AddGroup />
      </PartElement>
    )
  },
)
