import { type ReactElement, type ReactNode, useContext, useState } from 'react'
import type { FilterModel } from '../../model/filters.js'
import { editorsTable } from '../../wording/editors-table.js'
import { flag } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { WhereContext } from '../context/opened-in.js'
import { formKey, formsOf } from '../related/forms.js'
import { InsideRelated } from '../related/inside-related.js'
import { onMeasure } from '../related/measure-target.js'
import { type RelatedTarget, useRelatedTarget } from '../related/use-related-target.js'
import { EditorContext, useEditorState } from './editor-context.js'
import { Operator } from './operator-select.js'
import { useSelectHandlers } from './use-select-handlers.js'

function FormSelect({ target }: { target: RelatedTarget }): ReactElement {
  const ui = useUi()
  const { column, condition, isInFilters } = target
  const isChosen = isInFilters || condition.aggregate !== undefined
  const handlers = useSelectHandlers(target, (key) =>
    target.write(formsOf(column, target.latest(), ui).find((form) => form.key === key)!.condition),
  )
  return (
    <select
      data-filterbar="select"
      data-autofocus={flag(!condition.aggregate)}
      aria-label={ui.describer.columnName(column)}
      value={isChosen ? formKey(condition) : ''}
      {...handlers}
    >
      {!isChosen && (
        <option value="" disabled>
          {ui.wording.from(editorsTable)('choose')}
        </option>
      )}
      {formsOf(column, condition, ui).map(({ key, label }) => (
        <option key={key} value={key}>
          {label}
        </option>
      ))}
    </select>
  )
}

/** What is asked of the related rows, and the conditions on them. Its children edit a measure's values. */
export function RelatedEditor({ children }: { children: ReactNode }): ReactElement {
  const state = useEditorState('Editor.Content')
  const { scope, say } = useUi()
  const Where = useContext(WhereContext)!
  const [isNew] = useState(!state.target.isInFilters)
  const target = useRelatedTarget(state.target, isNew || state.staysOpen)
  const { condition } = target

  function writeMeasure({ operator, values, refs }: FilterModel): FilterModel | undefined {
    return target.write({ ...target.latest(), operator, values, refs })
  }
  const measure = condition.aggregate && {
    ...state,
    target: { ...onMeasure(target, scope), write: writeMeasure },
  }
  return (
    <>
      <div data-filterbar="related-head">
        <FormSelect target={target} />
        {measure && (
          <EditorContext.Provider value={measure}>
            <Operator />
          </EditorContext.Provider>
        )}
      </div>
      {measure && <EditorContext.Provider value={measure}>{children}</EditorContext.Provider>}
      <InsideRelated target={target}>
        <Where failure={<div data-filterbar="error">{say('loadFailed')}</div>} />
      </InsideRelated>
    </>
  )
}
