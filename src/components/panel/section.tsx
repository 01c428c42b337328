'use client'

import {
  createContext,
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefAttributes,
  useContext,
  useId,
  useRef,
  useState,
} from 'react'
import type { AnyColumns } from '../../checks/checked.js'
import type { ColumnId } from '../../checks/names.js'
import { isUnfinished } from '../../formats/read-condition.js'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import type { Column } from '../../store/live-column.js'
import type { Forwarding } from '../base/checked-props.js'
import { definePart, flag, PartElement, type PartProps } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { useEditorState } from '../editors/editor-context.js'
import { Root as EditorRoot } from '../editors/editor-root.js'
import { SectionContext, usePanelRoot } from './panel-context.js'
import { Body } from './section-body.js'
import { Clear, Operator, Toggle } from './section-controls.js'

const OPEN_BY_DEFAULT = 5

/** What `Sections` tells the section that it is repeating. */
const RepeatedContext = /* @__PURE__ */ createContext<
  { columnId: string; startsOpen: boolean } | undefined
>(undefined)

/** The props of `Panel.Section`. */
export interface SectionProps<TColumns extends AnyColumns = AnyColumns> extends PartProps<'div'> {
  /** The column's id. Inside `Panel.Sections`, leave it out. */
  column?: ColumnId<TColumns>
  /** Whether its body shows, when controlled. */
  open?: boolean
  /** Default: open, unless `Panel.Sections` says otherwise and it is not in use. */
  defaultOpen?: boolean
  onOpenChange?(open: boolean): void
}

function SectionElement({
  open,
  defaultOpen,
  onOpenChange,
  forwardedRef,
  ...given
}: Omit<SectionProps, 'column'> & { forwardedRef: Ref<HTMLDivElement> }): ReactElement {
  const addSection = usePanelRoot('Panel.Section')
  const { column, condition, withEmpty, isInFilters } = useEditorState('Panel.Section').target
  useBrowserLayoutEffect(() => addSection(column.id), [addSection, column.id])
  const { startsOpen = true } = useContext(RepeatedContext) ?? {}
  const isInUse = isInFilters && (withEmpty || !isUnfinished(condition, column))
  const [isOwnOpen, setOwnOpen] = useState(defaultOpen ?? (startsOpen || isInUse))
  const isOpen = open ?? isOwnOpen
  const toggle = useRef<HTMLButtonElement>(null)
  const bodyId = useId()

  function setOpen(next: boolean): void {
    setOwnOpen(next)
    onOpenChange?.(next)
  }

  return (
    <SectionContext.Provider value={{ isOpen, isInUse, setOpen, toggle, bodyId }}>
      <PartElement
        as="div"
        name="section"
        given={given}
        refs={[forwardedRef]}
        data-column={column.id}
        data-active={flag(isInUse)}
        data-state={isOpen ? 'open' : 'closed'}
        role="group"
        aria-label={useUi().describer.columnName(column)}
      >
        <div data-filterbar="section-header">
          <Toggle />
          <Operator />
          <Clear />
        </div>
        <Body />
      </PartElement>
    </SectionContext.Provider>
  )
}

/** The type of the component, whose props are checked against the columns. */
export interface Section extends Forwarding {
  <TColumns extends AnyColumns = AnyColumns>(
    props: SectionProps<TColumns> & RefAttributes<HTMLDivElement>,
  ): ReactNode
}

/** One column. It is an `Editor.Root`, so the editor's parts and `useEditor` work in it. Absent when read-only. */
export const Section: Section = /* @__PURE__ */ definePart<'div', SectionProps>(
  'Panel.Section',
  function useSection({ column, ...props }, ref) {
    usePanelRoot('Panel.Section')
    const repeated = useContext(RepeatedContext)
    const id = column ?? repeated?.columnId
    if (id === undefined)
      throw new Error(
        'filterbar: <Panel.Section> needs a column, or must be inside <Panel.Sections>.',
      )
    return (
      <EditorRoot column={id}>
        <SectionElement {...props} forwardedRef={ref} />
      </EditorRoot>
    )
  },
)

/** The props of `Panel.Sections`. */
export interface SectionsProps<TColumns extends AnyColumns = AnyColumns> {
  /** The ids of the sections that start open, besides those in use. Default: the first five. */
  defaultOpen?: readonly ColumnId<TColumns>[]
  /** Rendered once for each column. Default: `<Panel.Section />`. */
  children?: ReactNode | ((column: Column) => ReactNode)
}

/** Repeats its children for each column on offer. It renders no element around them. */
export function Sections<TColumns extends AnyColumns = AnyColumns>({
  defaultOpen,
  children = <Section />,
}: SectionsProps<TColumns>): ReactElement {
  usePanelRoot('Panel.Sections')
  const { columns, readOnly } = useUi()
  return (
    <>
      {(readOnly ? [] : columns).map((column, index) => {
        const startsOpen = defaultOpen?.includes(column.id) ?? index < OPEN_BY_DEFAULT
        return (
          <RepeatedContext.Provider key={column.id} value={{ columnId: column.id, startsOpen }}>
            {typeof children === 'function' ? children(column) : children}
          </RepeatedContext.Provider>
        )
      })}
    </>
  )
}
