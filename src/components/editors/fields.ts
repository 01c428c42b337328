import { type ReactNode, useRef } from 'react'
import type { Operator } from '../../columns/column-type.js'
import { findAllowed } from '../../columns/operators.js'
import type { Notation, Phrase } from '../../formats/phrases/phrase.js'
import { valuesInOrder } from '../../formats/range-order.js'
import type { FilterModel } from '../../model/filters.js'
import { Problem } from '../../model/problem.js'
import { sameValue } from '../../model/same-value.js'
import { withOperator } from '../../store/condition-edits.js'
import { editorsTable } from '../../wording/editors-table.js'
import type { Mode } from '../base/mode-switch.js'
import { useUi } from '../context/filter-ui.js'
import type { EditorProps, EditTarget } from './edit-target.js'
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

/** What is known of a field besides its text. */
export interface Field {
  index: number
  /** No other field has text. */
  isAlone: boolean
  notation: Notation
}

type Phrases = (Phrase | Problem | undefined)[]

interface ValueDraft extends Draft {
  /** What each text says. Nothing for a blank one. */
  readPhrases(): Phrases
}

interface Spelling {
  toText?(value: string): string
  /** Gives what the operator's own reader is to read. */
  fromText?(text: string, field: Field): Phrase | Problem
  isOnTheWay?(texts: string[], condition: FilterModel): boolean
}

const NOTATIONS: Notation[] = ['cells', 'locale']
const MAX_SHOWN_VALUES = 2

/** A draft with one text for each value. */
export function useValueDraft(
  props: ValueEditorProps,
  { toText = String, fromText = (text) => ({ values: [text] }), isOnTheWay }: Spelling = {},
): ValueDraft {
  const { scope, describer } = useUi()
  const { column, condition } = props.target
  const { arity, fieldLabels } = props.operator
  const texts = valuesInOrder(condition, column, scope.context).map((value) =>
    value === null ? '' : toText(`${value}`),
  )
  while (texts.length < (fieldLabels?.length ?? (arity === 'range' ? 2 : 1))) texts.push('')

  // What is copied from a cell means that cell's value, unless the person picks the other reading.
  const chosen = useRef<Notation>('cells')

  function phrasesOf(typed: string[], notation: Notation): Phrases {
    const isAlone = typed.filter(Boolean).length === 1
    return typed.map((text, index) =>
      text.trim() ? fromText(text, { index, isAlone, notation }) : undefined,
    )
  }

  function read(typed: string[], notation = chosen.current): FilterModel | Problem {
    // A list of no fixed length ends in a blank field for its next value.
    const hasSpare = arity === 'list' && !fieldLabels && !typed.at(-1)
    const phrases = phrasesOf(hasSpare ? typed.slice(0, -1) : typed, notation).map(
      (phrase) => phrase ?? { values: [''] },
    )
    const named = { ...column, displayName: describer.columnName(column) }
    const next = readFields(typed, phrases, named, props.operator, scope.context)
    return next instanceof Problem ? next.with({ column: named.displayName }) : next
  }

  const draft = useDraft(props, texts, read, isOnTheWay)

  function labelOf(values: unknown[], others: unknown[]): string {
    const differing = values.filter((value, place) => value !== others[place])
    const shown = differing.slice(0, MAX_SHOWN_VALUES).map((value) => toText(`${value}`))
    if (differing.length > shown.length) shown.push('…')
    return shown.join(arity === 'range' ? ' – ' : '; ')
  }

  function readings(): Mode[] {
    const isUntouched = draft.texts === texts
    if (isUntouched) return []
    const [asCells, asLocale] = [read(draft.texts, 'cells'), read(draft.texts, 'locale')]
    if (asCells instanceof Problem || asLocale instanceof Problem) return []
    if (sameValue(asCells.values, asLocale.values)) return []
    const labels = {
      cells: labelOf(asCells.values, asLocale.values),
      locale: labelOf(asLocale.values, asCells.values),
    }
    return NOTATIONS.map((notation) => ({
      label: labels[notation],
      isActive: notation === chosen.current,
      onSelect() {
        chosen.current = notation
        draft.setTexts(draft.texts)
        draft.settle()
      },
    }))
  }

  return {
    ...draft,
    readings: column.cells?.locale ? readings() : undefined,
    readPhrases: () => phrasesOf(draft.texts, chosen.current),
  }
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
