import type { ReactElement } from 'react'
import { editorsTable } from '../../wording/editors-table.js'
import { useUi } from '../context/filter-ui.js'
import { useWords } from '../context/words.js'
import { type KindProps, useShapeModes, useValueDraft } from './fields.js'
import { PiecesProvider } from './pieces-context.js'
import { valueFields } from './value-fields.js'

// Only the keyboard: `type="email"` would refuse a part of an address, which is what one filters by.
const INPUT_MODES = { email: 'email', url: 'url', phone: 'tel' } as const

export function TextEditor(props: KindProps): ReactElement {
  const { describer } = useUi()
  const { column } = props.target
  const fields = valueFields({
    draft: useValueDraft(props),
    operator: props.operator,
    label: describer.columnName(column),
    takesCells: props.operator.arity === 'many',
    inputMode: typeof column.format === 'string' ? INPUT_MODES[column.format] : undefined,
    autoCapitalize: 'off',
  })
  return <PiecesProvider fields={fields}>{props.children}</PiecesProvider>
}

export function TimeEditor(props: KindProps): ReactElement {
  const label = useWords().wording.from(editorsTable)('time')
  const modes = useShapeModes(props.target, props.operator, label)
  const draft = useValueDraft(props)
  const fields = valueFields({ draft, operator: props.operator, label, type: 'time' })
  return (
    <PiecesProvider modes={modes} fields={fields}>
      {props.children}
    </PiecesProvider>
  )
}
