'use client'

import { type ComponentType, type ReactElement, useContext, useRef } from 'react'
import type { ValueKind } from '../../columns/column-type.js'
import type { ColumnEditorProps } from '../../columns/config.js'
import { findOperator } from '../../columns/operators.js'
import { isRelated } from '../../columns/settings.js'
import { hasColumnValue } from '../../model/refs.js'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { focusFirstField } from '../base/first-field.js'
import { definePart, type PartComponent, PartElement, type PartProps } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { Options } from '../list/choice-list.js'
import { ListContext } from '../list/list-context.js'
import { onMeasure } from '../related/measure-target.js'
import { ComparisonEditor } from './comparison-editor.js'
import { DateEditor } from './date-editor.js'
import { Presets } from './date-presets.js'
import { writeValues } from './edit-target.js'
import { InOwnEditorContext, useEditorState } from './editor-context.js'
import type { KindProps } from './fields.js'
import { NumberEditor } from './number-editor.js'
import { OptionsEditor } from './options-editor.js'
import { OtherColumn } from './other-column.js'
import { OwnEditor } from './own-editor.js'
import { Calendar, FieldError, Fields, Modes, Slider } from './pieces.js'
import { RelatedEditor } from './related-editor.js'
import { SelectMatching } from './select-matching.js'
import { TextEditor, TimeEditor } from './text-editor.js'

/** Each holds the state of one kind of value, and gives its children their pieces. */
const EDITORS: Record<ValueKind['name'], ComponentType<KindProps>> = {
  text: TextEditor,
  number: NumberEditor,
  date: DateEditor,
  duration: DateEditor,
  time: TimeEditor,
  option: OptionsEditor,
  boolean: OptionsEditor,
  weekday: OptionsEditor,
}

const NO_LIST = { list: null }

function AllPieces(): ReactElement {
  return (
    <>
      <Options />
      <SelectMatching />
      <Modes />
      <Fields />
      <FieldError />
      <Slider />
      <Calendar />
      <Presets />
      <OtherColumn />
    </>
  )
}

/** The props of `Editor.Content`. */
export interface ContentProps extends PartProps<'div'> {
  /** Gives its first field the focus when it mounts. */
  autoFocus?: boolean
}

/**
 * The controls for the kind of value that the operator takes. Each piece among its children shows
 * only where it fits, so one list of them serves every column. A column's own editor takes their place.
 */
export const Content: PartComponent<'div', ContentProps> = /* @__PURE__ */ definePart<
  'div',
  ContentProps
>('Editor.Content', function useContent({ autoFocus, ...given }, ref) {
  const { target, operator, onClose } = useEditorState('Editor.Content')
  const { scope } = useUi()
  const isInOwnEditor = useContext(InOwnEditorContext)
  const { column, condition, focusRequests } = target
  const element = useRef<HTMLDivElement>(null)
  useBrowserLayoutEffect(() => {
    if (autoFocus || focusRequests > 0) focusFirstField(element.current)
  }, [autoFocus, focusRequests])

  const frame = { refs: [ref, element] as [typeof ref, typeof element], 'data-type': column.type }
  const { asChild: _, children: _pieces, ...divProps } = given
  if (isRelated(column) && (isInOwnEditor || !column.editor)) {
    return (
      <PartElement as="div" name="editor" given={divProps} data-kind="related" {...frame}>
        <RelatedEditor>
          <Content>{given.asChild ? undefined : given.children}</Content>
        </RelatedEditor>
      </PartElement>
    )
  }

  const isComparison = hasColumnValue(condition)
  const KindEditor = isComparison ? ComparisonEditor : EDITORS[operator.kind.name]
  const takesNoValue = findOperator(column, condition.operator)?.arity === 'none'
  // In a list, "empty" is one of the rows.
  if (takesNoValue && !isRelated(column) && (column.editor || KindEditor !== OptionsEditor))
    return null

  // An app's editor would take the `null` of another column for a value.
  const AppEditor = (
    isInOwnEditor || isComparison ? undefined : (operator.editor ?? column.editor)
  ) as ComponentType<ColumnEditorProps> | undefined
  if (!AppEditor) {
    return (
      <ListContext.Provider value={NO_LIST}>
        <KindEditor target={target} operator={operator} onClose={onClose}>
          <PartElement
            as="div"
            name="editor"
            given={given}
            data-kind={isComparison ? 'column' : operator.kind.name}
            {...frame}
          >
            <AllPieces />
          </PartElement>
        </KindEditor>
      </ListContext.Provider>
    )
  }

  const onChange: ColumnEditorProps['onChange'] = (values, name) =>
    writeValues(onMeasure(target, scope), values, name, scope.context)
  // An operator and its negative twin share one.
  const owner = operator.editor && (operator.negative ? operator.twin : operator.name)
  return (
    <PartElement as="div" name="editor" given={divProps} data-kind="custom" {...frame}>
      <InOwnEditorContext.Provider value={true}>
        <OwnEditor key={owner} Editor={AppEditor} props={{ condition, onChange, onClose }} />
      </InOwnEditorContext.Provider>
    </PartElement>
  )
})
