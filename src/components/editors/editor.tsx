import { type ComponentType, type ReactElement, useRef } from 'react'
import type { ValueKind } from '../../columns/column-type.js'
import type { ColumnEditorProps } from '../../columns/config.js'
import { findOperator } from '../../columns/operators.js'
import type { FilterModel } from '../../model/filters.js'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { requireOperator, valueOperator, withValues } from '../../store/condition-edits.js'
import { focusFirstField } from '../base/first-field.js'
import { useUi } from '../context/filter-ui.js'
import { DateEditor } from './date-editor.js'
import type { EditorProps } from './edit-target.js'
import { EditorContext } from './editor-context.js'
import type { ValueEditorProps } from './fields.js'
import { NumberEditor } from './number-editor.js'
import { OptionsEditor } from './options-editor.js'
import { OwnEditor } from './own-editor.js'
import { TextEditor, TimeEditor } from './text-editor.js'

const EDITORS: Record<ValueKind['name'], ComponentType<ValueEditorProps>> = {
  text: TextEditor,
  number: NumberEditor,
  date: DateEditor,
  duration: DateEditor,
  time: TimeEditor,
  option: OptionsEditor,
  boolean: OptionsEditor,
  weekday: OptionsEditor,
}

/** The editor for the kind of value that the condition's operator takes. */
export function Editor({ target, onClose }: EditorProps): ReactElement | null {
  const { scope } = useUi()
  const { column, condition, withEmpty } = target
  const operator = valueOperator(condition, column)
  const ValueEditor = EDITORS[operator.kind.name]
  const takesNoValue = findOperator(column, condition.operator)?.arity === 'none'
  const element = useRef<HTMLDivElement>(null)
  useBrowserLayoutEffect(() => {
    if (target.focusRequests > 0) focusFirstField(element.current)
  }, [target.focusRequests])
  // In a list, "empty" is one of the rows.
  if (takesNoValue && (column.editor || ValueEditor !== OptionsEditor)) return null

  const CustomEditor = (operator.editor ?? column.editor) as
    | ComponentType<ColumnEditorProps>
    | undefined
  // An operator and its negative twin share one.
  const ownerOfEditor = operator.editor && (operator.negative ? operator.twin : operator.name)
  const onChange: ColumnEditorProps['onChange'] = (values, name) =>
    target.write(
      name === undefined
        ? withValues(condition, values, column, scope.context)
        : {
            ...condition,
            operator: requireOperator(column, name).name,
            values: values as FilterModel['values'],
          },
      withEmpty,
    )
  return (
    <div
      ref={element}
      data-filterbar="editor"
      data-kind={CustomEditor ? 'custom' : operator.kind.name}
      data-type={column.type}
    >
      {CustomEditor ? (
        <EditorContext.Provider value={{ target, operator, onClose }}>
          <OwnEditor
            key={ownerOfEditor}
            Editor={CustomEditor}
            props={{ condition, onChange, onClose }}
          />
        </EditorContext.Provider>
      ) : (
        <ValueEditor target={target} operator={operator} onClose={onClose} />
      )}
    </div>
  )
}
