import {
  type ClipboardEvent,
  type ComponentProps,
  Fragment,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  useState,
} from 'react'
import type { Operator } from '../../columns/column-type.js'
import { editorsTable } from '../../wording/editors-table.js'
import { Glyph } from '../base/icons.js'
import { pastedCells } from '../base/pasted-cells.js'
import { useWords } from '../context/words.js'
import type { Pieces } from './pieces-context.js'
import type { Draft } from './use-draft.js'

// Thousands of values may be pasted, and each row is an input.
const ROWS_AT_A_TIME = 50

interface InputsProps extends ComponentProps<'input'> {
  /** What `Editor.Fields` gives each input. */
  fieldProps: ComponentProps<'input'>
  draft: Draft
  operator: Operator
  label: string
  /** Offers a blank field after the last, for one more value. */
  canGrow?: boolean
  /** Makes a value of each pasted line or cell. */
  takesCells?: boolean
  focus?: 'always' | 'keyboard'
  /** Goes after a field's input: a unit, or a second input. */
  after?(index: number): ReactNode
}

/** An input for each value. Several values are rows, each with a button that removes it. */
function Inputs({
  fieldProps,
  draft,
  operator,
  label,
  canGrow,
  takesCells,
  focus = 'always',
  after,
  ...inputProps
}: InputsProps): ReactElement[] {
  const { wording } = useWords()
  const say = wording.from(editorsTable)
  const [rowLimit, setRowLimit] = useState(ROWS_AT_A_TIME)
  const isOpenList = operator.arity === 'list' && !operator.fieldLabels
  const places = operator.fieldLabels?.length ?? (operator.arity === 'range' ? 2 : 1)
  const hasRows = Boolean(canGrow) || isOpenList || draft.texts.length > places
  const texts = hasRows && draft.texts.at(-1) ? [...draft.texts, ''] : draft.texts
  // The last two are the blank field and the one that was just typed in it.
  const hidden = Math.max(0, texts.length - 2 - rowLimit)
  const shown = [...texts.keys()].filter((index) => index < rowLimit || index >= rowLimit + hidden)
  const isRange = operator.arity === 'range' && !hasRows
  const focusAt = isRange && texts[0] && texts[1] === '' ? 1 : 0

  const nameOf = (index: number): string =>
    operator.fieldLabels?.[index] ??
    (isRange
      ? say(index === 0 ? 'from' : 'to')
      : index === 0
        ? label
        : `${label} ${wording.number(index + 1)}`)
  const hintOf = (index: number): string =>
    hasRows && index > 0 ? say('addValue') : (!isRange && inputProps.placeholder) || nameOf(index)

  function paste(event: ClipboardEvent<HTMLInputElement>, index: number): void {
    const cells = pastedCells(event.clipboardData.getData('text'))
    if (cells.length < 2) return
    event.preventDefault()
    const { value, selectionStart, selectionEnd } = event.currentTarget
    const kept = selectionEnd! - selectionStart! === value.length ? [] : [value]
    const all = isRange
      ? cells
      : [...new Set(texts.flatMap((text, i) => (i === index ? [...kept, ...cells] : text)))]
    draft.setTexts(all.filter(Boolean))
    draft.settle()
  }

  function remove({ currentTarget }: MouseEvent, index: number): void {
    const rest = draft.texts.toSpliced(index, 1)
    // Rows are their places, so this one goes on with the next value, unless that is the blank one.
    if (!rest[index] || rest.length < 2)
      currentTarget.closest('[data-filterbar=fields]')?.querySelector('input')?.focus()
    draft.setTexts(rest.length > 0 ? rest : [''])
  }

  return shown.map((index) => (
    <Fragment key={index}>
      {hidden > 0 && index === rowLimit + hidden && (
        <button
          type="button"
          data-filterbar="more-values"
          onClick={() => setRowLimit(rowLimit * 4)}
        >
          {say('showMore', { count: hidden })}
        </button>
      )}
      <span data-filterbar="field" data-arity={hasRows && !isOpenList ? 'many' : operator.arity}>
        <input
          data-filterbar="input"
          data-autofocus={index === focusAt ? focus : undefined}
          aria-label={nameOf(index)}
          dir={texts[index] ? 'auto' : undefined}
          enterKeyHint="done"
          {...fieldProps}
          {...inputProps}
          placeholder={hintOf(index)}
          value={texts[index]}
          onChange={(event) => draft.setTexts(texts.with(index, event.target.value))}
          onPaste={takesCells ? (event) => paste(event, index) : undefined}
        />
        {after?.(index)}
        {hasRows && texts[index] && (
          <button
            type="button"
            data-filterbar="remove-value"
            aria-label={say('removeValue', { value: texts[index] })}
            onClick={(event) => remove(event, index)}
          >
            <Glyph name="close" />
          </button>
        )}
      </span>
    </Fragment>
  ))
}

export function valueFields(props: Omit<InputsProps, 'fieldProps'>): NonNullable<Pieces['fields']> {
  return {
    draft: props.draft,
    inputs: (fieldProps) => <Inputs {...props} fieldProps={fieldProps} />,
  }
}
