import { type ReactElement, useState } from 'react'
import { findAllowed } from '../../columns/operators.js'
import { editorsTable } from '../../wording/editors-table.js'
import type { Mode } from '../base/mode-switch.js'
import { useWords } from '../context/words.js'
import { DateFields } from './date-fields.js'
import { type KindProps, useShapeModes } from './fields.js'
import { RelativeFields, relativeParts } from './relative-fields.js'

export function DateEditor(props: KindProps): ReactElement {
  const say = useWords().wording.from(editorsTable)
  const { target, operator } = props
  const [prefersRelative, setPrefersRelative] = useState(
    () => Number(relativeParts(target.condition.values[0])?.[0]) > 1,
  )
  const shapes = useShapeModes(target, operator, say('date'))
  const isRelative =
    operator.kind.name === 'duration' ||
    (prefersRelative && operator.arity === 'one' && Boolean(shapes[0]?.isActive))

  const choose = (mode: Mode | undefined, relative: boolean) => () => {
    setPrefersRelative(relative)
    if (!(relative && isRelative)) mode?.onSelect()
  }
  const canBeRelative =
    isRelative || findAllowed(target.column, operator.negative ? 'is not' : 'is')
  const modes: Mode[] = [
    ...shapes.map((mode) => ({
      label: mode.label,
      isActive: mode.isActive && !isRelative,
      onSelect: choose(mode, false),
    })),
    ...(canBeRelative
      ? [{ label: say('relative'), isActive: isRelative, onSelect: choose(shapes[0], true) }]
      : []),
  ]
  const DateKind = isRelative ? RelativeFields : DateFields
  return <DateKind {...props} modes={modes} />
}
