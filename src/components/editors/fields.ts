import type { ReactNode } from 'react'
import type { Operator } from '../../columns/column-type.js'
import { findAllowed } from '../../columns/operators.js'
import type { Phrase } from '../../formats/phrases/phrase.js'
import type { FilterModel } from '../../model/filters.js'
import { Problem } from '../../model/problem.js'
import { withOperator } from '../../store/condition-edits.js'
import { editorsTable } from '../../wording/editors-table.js'
import type { Mode } from '../base/mode-switch.js'
import { useUi } from '../context/filter-ui.js'
import type { EditorProps, EditTarget } from './edit-target.js'
import { valuesInOrder } from './range-order.js'
import { readFields } from './read-fields.js'
import { type Draft, useDraft } from './use-draft.js'

/** An editor of typed values, for an operator that takes some. */
export interface ValueEditorProps extends EditorProps {
  operator: Operator
}

/** The editor of one kind of value. Its children are the parts that draw it. */
export interface KindProps extends ValueEditorProps {
  children: ReactNode
}

interface Spelling {
  toText?(value: string): string
  /** Gives what the operator's own reader is to read. */
  fromText?(text: string, index: number, isAlone: boolean): Phrase | Problem
  isOnTheWay?(texts: string[], condition: FilterModel): boolean
}

/** A draft with one text for each value. */
export function useValueDraft(
  props: ValueEditorProps,
  { toText = String, fromText = (text) => ({ values: [text] }), isOnTheWay }: Spelling = {},
): Draft {
  const { scope, describer } = useUi()
  const { column, condition } = props.target
  const { arity, fieldLabels } = props.operator
  const texts = valuesInOrder(condition, column, scope.context).map((value) =>
    value === null ? '' : toText(`${value}`),
  )
  while (texts.length < (fieldLabels?.length ?? (arity === 'range' ? 2 : 1))) texts.push('')

  function read(typed: string[]): FilterModel | Problem {
    // A list of no fixed length ends in a blank field for its next value.
    const hasSpare = arity === 'list' && !fieldLabels && !typed.at(-1)
    const phrases = (hasSpare ? typed.slice(0, -1) : typed).map((text, index) =>
      text.trim() ? fromText(text, index, typed.filter(Boolean).length === 1) : { values: [''] },
    )
    const named = { ...column, displayName: describer.columnName(column) }
    const next = readFields(typed, phrases, named, props.operator, scope.context)
    return next instanceof Problem ? next.with({ column: named.displayName }) : next
  }
  return useDraft(props, texts, read, isOnTheWay)
}

/** "One value" and "range", as far as the column allows each. */
export function useShapeModes(target: EditTarget, operator: Operator, singleLabel: string): Mode[] {
  const { wording, scope } = useUi()
  const { column, condition } = target
  const sign = operator.negative ? ' not' : ''
  const isOwnKind = findAllowed(column, `is${sign}`)?.kind === operator.kind
  const single = isOwnKind && operator.arity === 'one' ? operator : findAllowed(column, `is${sign}`)
  const shapes = [
    { label: singleLabel, shape: single },
    { label: wording.from(editorsTable)('range'), shape: findAllowed(column, `is${sign} between`) },
  ]
  return shapes.flatMap(({ label, shape }) =>
    shape
      ? {
          label,
          isActive: shape === operator,
          onSelect() {
            if (shape !== operator)
              target.write(withOperator(condition, shape, column, scope.context))
            target.refocus()
          },
        }
      : [],
  )
}
