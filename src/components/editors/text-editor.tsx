import type { ReactElement } from 'react'
import { editorsTable } from '../../wording/built-in.js'
import { ModeSwitch } from '../base/mode-switch.js'
import { useUi } from '../context/filter-ui.js'
import { useWords } from '../context/words.js'
import { useShapeModes, useValueDraft, type ValueEditorProps } from './fields.js'
import { Fields } from './value-fields.js'

// Only the keyboard: `type="email"` would refuse a part of an address, which is what one filters by.
const INPUT_MODES = { email: 'email', url: 'url', phone: 'tel' } as const

export function TextEditor(props: ValueEditorProps): ReactElement {
  const { describer } = useUi()
  const { column } = props.target
  const draft = useValueDraft(props)
  return (
    <Fields
      draft={draft}
      operator={props.operator}
      label={describer.columnName(column)}
      takesCells={props.operator.arity === 'many'}
      inputMode={typeof column.format === 'string' ? INPUT_MODES[column.format] : undefined}
      autoCapitalize="off"
    />
  )
}

export function TimeEditor(props: ValueEditorProps): ReactElement {
  const label = useWords().wording.from(editorsTable)('time')
  const modes = useShapeModes(props.target, props.operator, label)
  return (
    <>
      <ModeSwitch modes={modes} />
      <Fields draft={useValueDraft(props)} operator={props.operator} label={label} type="time" />
    </>
  )
}
