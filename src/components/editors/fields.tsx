import { type ComponentProps, type ReactElement, type ReactNode, useId } from 'react'
import type { Operator } from '../../columns/column-type.js'
import { findAllowed } from '../../columns/operators.js'
import { readCondition } from '../../formats/read-condition.js'
import type { FilterModel } from '../../model/filters.js'
import type { Problem } from '../../model/problem.js'
import { withOperator } from '../../store/condition-edits.js'
import type { ResolvedContext } from '../../values/context.js'
import { editorsTable } from '../../wording/built-in.js'
import type { Mode } from '../base/mode-switch.js'
import { useUi } from '../context/filter-ui.js'
import type { EditorProps, EditTarget } from './edit-target.js'
import { type Draft, useDraft } from './use-draft.js'

/** An editor of typed values, for an operator that takes some. */
export interface ValueEditorProps extends EditorProps {
  operator: Operator
}

interface Spelling {
  toText?(value: string): string
  /** Gives what the operator's own reader is to read. */
  fromText?(text: string): unknown
  /** Default: one that reads values as the state spells them. */
  context?: ResolvedContext
}

/** A draft with one text for each value. */
export function useValueDraft(
  props: ValueEditorProps,
  { toText = String, fromText = String, context }: Spelling = {},
): Draft {
  const { scope, describer } = useUi()
  const { column, condition } = props.target
  const { arity, name, fieldLabels } = props.operator
  const texts = condition.values.map((value) => (value === null ? '' : toText(`${value}`)))
  while (texts.length < (fieldLabels?.length ?? (arity === 'range' ? 2 : 1))) texts.push('')
  // A list of no fixed length ends in a blank field for its next value.
  const withoutSpare = (typed: string[]): string[] =>
    arity === 'list' && !fieldLabels && !typed.at(-1) ? typed.slice(0, -1) : typed
  return useDraft(props, texts, (typed): FilterModel | Problem => {
    return readCondition(
      { ...column, displayName: describer.columnName(column) },
      name,
      withoutSpare(typed).map(fromText),
      context ?? scope.context,
    )
  })
}

export function FieldGroup({
  draft,
  children,
}: {
  draft: Draft
  children(fieldProps: ComponentProps<'input'>): ReactNode
}): ReactElement {
  const errorId = useId()
  const invalid = draft.error ? { 'aria-invalid': true, 'aria-describedby': errorId } : {}
  return (
    <>
      <div data-filterbar="fields" {...draft.handlers}>
        {children({ autoComplete: 'off', spellCheck: false, ...invalid })}
      </div>
      {draft.error && (
        <div data-filterbar="error" id={errorId} role="alert">
          {draft.error}
        </div>
      )}
    </>
  )
}

interface FieldsProps extends ComponentProps<'input'> {
  draft: Draft
  operator: Operator
  label: string
  /** Offers a blank field after the last, for one more value. */
  canGrow?: boolean
  focus?: 'always' | 'keyboard'
  /** Goes after a field's input: a unit, or a second input. */
  after?(index: number): ReactNode
}

export function Fields({
  draft,
  operator,
  label,
  canGrow,
  focus = 'always',
  after,
  ...inputProps
}: FieldsProps): ReactElement {
  const { wording } = useUi()
  const say = wording.from(editorsTable)
  const isOpenList = operator.arity === 'list' && !operator.fieldLabels
  const texts = (canGrow || isOpenList) && draft.texts.at(-1) ? [...draft.texts, ''] : draft.texts
  const nameOf = (index: number): string =>
    operator.fieldLabels?.[index] ??
    (operator.arity === 'range'
      ? say(index === 0 ? 'from' : 'to')
      : index === 0
        ? label
        : `${label} ${wording.number(index + 1)}`)
  return (
    <FieldGroup draft={draft}>
      {(fieldProps) =>
        texts.map((text, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a field is its position
          <span data-filterbar="field" data-arity={operator.arity} key={index}>
            <input
              data-filterbar="input"
              data-autofocus={index === 0 ? focus : undefined}
              aria-label={nameOf(index)}
              dir={text ? 'auto' : undefined}
              enterKeyHint="done"
              {...fieldProps}
              {...inputProps}
              placeholder={(operator.arity !== 'range' && inputProps.placeholder) || nameOf(index)}
              value={text}
              onChange={(event) =>
                draft.setTexts(texts.map((old, i) => (i === index ? event.target.value : old)))
              }
            />
            {after?.(index)}
          </span>
        ))
      }
    </FieldGroup>
  )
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
          onSelect: () =>
            shape !== operator &&
            target.write(withOperator(condition, shape, column, scope.context)),
        }
      : [],
  )
}
