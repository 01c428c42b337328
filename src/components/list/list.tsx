'use client'

import {
  type CSSProperties,
  createContext,
  type MouseEvent,
  type ReactElement,
  type Ref,
  type RefObject,
  useEffect,
  useRef,
  useState,
} from 'react'
import { definePart, flag, PartElement, type PartProps, VISUALLY_HIDDEN } from '../base/part.js'
import { useParent } from '../context/use-parent.js'
import { ChoiceContext, ItemContent } from './choice.js'
import { FullLabel } from './full-label.js'
import { type ListState, useList } from './list-context.js'
import { type ItemChildren, renderItem } from './list-item.js'
import { runsOf } from './sections.js'
import { useRowWindow } from './use-row-window.js'

const SCROLLS: CSSProperties = {
  position: 'relative',
  overflowY: 'auto',
  overflowAnchor: 'none',
  maxHeight: 'var(--filterbar-list-height, 323px)',
}

interface Row {
  list: ListState
  index: number
  /** Set for the highlighted row. */
  activeRef?: RefObject<HTMLElement | null>
}

const RowContext = /* @__PURE__ */ createContext<Row | undefined>(undefined)

/** One row of a `List`. With no children it has its tick, icon, label, count and actions. */
export const Item = /* @__PURE__ */ definePart<'div'>('Editor.Item', function useItem(given, ref) {
  const { list, index, activeRef } = useParent(RowContext, 'Editor.List', 'Editor.Item')
  const choice = list.choiceAt(index)
  const isActive = index === list.active
  return (
    <PartElement
      as="div"
      name="item"
      given={given}
      refs={[ref, activeRef]}
      role="option"
      id={list.idOf(index)}
      data-highlighted={flag(isActive)}
      data-selected={isActive}
      data-disabled={false}
      data-value={choice.key}
      data-checked={flag(choice.checked)}
      data-zero={flag(choice.count === 0)}
      // Where several can be chosen, "selected" is heard as ticked, and not as highlighted.
      aria-selected={choice.hasCheckbox ? choice.checked : isActive}
      aria-checked={choice.checked}
      aria-setsize={list.choices.length}
      aria-posinset={index + 1}
      onPointerMove={() => list.moveTo(index)}
      onClick={() => {
        list.moveTo(index)
        list.select(choice)
      }}
    >
      <ItemContent />
    </PartElement>
  )
})

/** The props of `Editor.List`. */
export interface ListProps extends Omit<PartProps<'div'>, 'asChild' | 'children'> {
  /** Rendered for each row in view, and all of one height. Default: `<Editor.Item />`. */
  children?: ItemChildren
}

function Listbox({
  list,
  forwardedRef,
  children = <Item />,
  style,
  ...given
}: ListProps & { list: ListState; forwardedRef: Ref<HTMLDivElement> }): ReactElement {
  const { choices, active, input } = list
  const element = useRef<HTMLDivElement>(null)
  const activeRow = useRef<HTMLElement>(null)
  const { start, end, lines, padding, followScroll } = useRowWindow(list, element, activeRow)
  // With no search to hold the focus, the list does.
  const [takesFocus, setTakesFocus] = useState(false)
  useEffect(() => setTakesFocus(!input.current))

  function row(index: number): ReactElement {
    const choice = list.choiceAt(index)
    const activeRef = index === active ? activeRow : undefined
    return (
      <RowContext.Provider key={index} value={{ list, index, activeRef }}>
        <ChoiceContext.Provider value={choice}>
          {renderItem(children, choice, () => list.select(choice))}
        </ChoiceContext.Provider>
      </RowContext.Provider>
    )
  }

  return (
    <>
      {/* Before the list, since a rule of the stylesheet joins that to the status after it. */}
      <div aria-live="polite" style={VISUALLY_HIDDEN}>
        {list.announcement}
      </div>
      <PartElement
        as="div"
        name="list"
        given={{ ...given, style: { ...SCROLLS, ...style } }}
        refs={[forwardedRef, element]}
        id={list.id}
        role="listbox"
        aria-label={list.label}
        aria-multiselectable={choices.some(({ hasCheckbox }) => hasCheckbox) || undefined}
        aria-activedescendant={takesFocus ? list.activeId : undefined}
        tabIndex={takesFocus ? 0 : -1}
        onScroll={followScroll}
        onKeyDown={list.handleKey}
        onMouseDown={(event: MouseEvent) => takesFocus || event.preventDefault()}
      >
        <div style={padding}>
          {runsOf(choices, start, end).map(({ section, indexes }) =>
            section === undefined ? (
              indexes.map(row)
            ) : (
              // biome-ignore lint/a11y/useSemanticElements: a listbox takes no fieldset
              <div key={section} role="group" aria-label={section}>
                {lines.hasHeading(indexes[0]!) && (
                  <div data-filterbar="list-heading" aria-hidden="true">
                    {section}
                  </div>
                )}
                {indexes.map(row)}
              </div>
            ),
          )}
        </div>
      </PartElement>
      <FullLabel list={element} label={choices[active] && `${active} ${choices[active].label}`} />
    </>
  )
}

/** The rows, of any number. Only those near the highlight are in the DOM. */
export const List = /* @__PURE__ */ definePart<'div', ListProps>(
  'Editor.List',
  function useListPart(props, ref) {
    const list = useList('Editor.List')
    return list && <Listbox {...props} list={list} forwardedRef={ref} />
  },
)
