import { type ComponentProps, Fragment, type ReactElement } from 'react'
import { readCondition } from '../../formats/read-condition.js'
import type { FilterModel } from '../../model/filters.js'
import { Problem } from '../../model/problem.js'
import { operandsOf } from '../../model/refs.js'
import { sameValue } from '../../model/same-value.js'
import { editorsTable } from '../../wording/editors-table.js'
import { useUi } from '../context/filter-ui.js'
import type { KindProps } from './fields.js'
import { type OperandTexts, readOperand, textsOf } from './operand-texts.js'
import { comparableColumns } from './other-column.js'
import { PiecesProvider } from './pieces-context.js'
import { unitWord } from './relative-fields.js'
import { useDraft } from './use-draft.js'

const UNITS = ['minute', 'hour', 'day', 'week', 'month', 'year']
const TEXTS_PER_OPERAND = 3

/** For a condition with another column among its values. Each is a column with an offset, or a plain value. */
export function ComparisonEditor(props: KindProps): ReactElement {
  const ui = useUi()
  const { wording, scope, describer } = ui
  const say = wording.from(editorsTable)
  const { target, operator } = props
  const { column, condition } = target
  const operands = operandsOf(condition)
  const committed = operands.map((operand) => textsOf(operand, props, ui))
  const rowsOf = (texts: string[]): OperandTexts[] =>
    Array.from(
      { length: texts.length / TEXTS_PER_OPERAND },
      (_, place) =>
        texts.slice(place * TEXTS_PER_OPERAND, (place + 1) * TEXTS_PER_OPERAND) as OperandTexts,
    )

  function read(texts: string[]): FilterModel | Problem {
    // The words of a date need not read back as that date.
    const values = rowsOf(texts).map((row, place) =>
      sameValue(row, committed[place]) ? operands[place] : readOperand(row, props, ui),
    )
    const next =
      values.find((value) => value instanceof Problem) ??
      readCondition(column, operator.name, values, scope.context, scope.columns)
    return next instanceof Problem ? next.with({ column: describer.columnName(column) }) : next
  }
  const draft = useDraft(props, committed.flat(), read)
  const rows = rowsOf(draft.texts)
  const setRow = (place: number, row: OperandTexts): void =>
    draft.setTexts(rows.with(place, row).flat())

  function choose(place: number, id: string): void {
    const [oldId, text, unit] = rows[place]!
    setRow(place, [id, id && oldId ? text : '', unit])
    draft.settle()
    // With no column left, the plain editor takes over.
    if (rows.every(([other], index) => !(index === place ? id : other))) target.refocus()
  }

  const offered = comparableColumns(props, ui)
  const isDate = operator.kind.name === 'date'
  const hasOffset = isDate || operator.kind.name === 'number'

  function fieldsAt(place: number, fieldProps: ComponentProps<'input'>): ReactElement {
    const [id, text, unit] = rows[place]!
    const end = operator.arity === 'range' ? say(place === 0 ? 'from' : 'to') : undefined
    const lead = end ?? (place > 0 ? wording.number(place + 1) : undefined)
    const named = (name: string): string => (lead ? `${lead}: ${name}` : name)
    const isListed = !id || offered.some((other) => other.id === id)
    const hasClock = column.type === 'dateTime' || unit === 'minute' || unit === 'hour'
    return (
      <Fragment key={place}>
        <label data-filterbar="field" data-arity="list">
          {end && <span data-filterbar="unit">{end}</span>}
          <select
            data-filterbar="select"
            data-autofocus={place === rows.findIndex(([other]) => other) ? 'always' : undefined}
            aria-label={named(ui.say('column'))}
            value={id}
            onChange={(event) => choose(place, event.target.value)}
          >
            {(isListed ? offered : [scope.columns.get(id), ...offered]).map((other) => (
              <option key={other.id} value={other.id}>
                {describer.columnName(other)}
              </option>
            ))}
            <option value="">{say('plainValue')}</option>
          </select>
        </label>
        {(!id || hasOffset) && (
          <span data-filterbar="field" data-arity={id ? 'offset' : 'list'}>
            {id && (
              <span data-filterbar="unit" aria-hidden="true">
                +
              </span>
            )}
            <input
              {...fieldProps}
              data-filterbar="input"
              dir={id ? 'ltr' : undefined}
              enterKeyHint="done"
              aria-label={named(say(id ? 'offset' : 'value'))}
              placeholder={id ? wording.number(0) : say('value')}
              value={text}
              onChange={(event) => setRow(place, [id, event.target.value, unit])}
            />
          </span>
        )}
        {id && isDate && (
          <select
            data-filterbar="select"
            aria-label={named(say('unit'))}
            value={unit}
            onChange={(event) => setRow(place, [id, text, event.target.value as typeof unit])}
          >
            {UNITS.slice(hasClock ? 0 : UNITS.indexOf('day')).map((name) => (
              <option key={name} value={name}>
                {unitWord(name, text, wording.locale)}
              </option>
            ))}
          </select>
        )}
      </Fragment>
    )
  }

  const inputs = (fieldProps: ComponentProps<'input'>): ReactElement[] =>
    rows.map((_, place) => fieldsAt(place, fieldProps))
  return <PiecesProvider fields={{ draft, inputs }}>{props.children}</PiecesProvider>
}
