'use client'

import { findOperator } from '../../columns/operators.js'
import { isRelated } from '../../columns/settings.js'
import { operatorChoices } from '../../wording/list-operators.js'
import { definePart, PartElement } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { withChosenOperator } from './chosen-operator.js'
import { useEditorState } from './editor-context.js'
import { useSelectHandlers } from './use-select-handlers.js'

/** A native select of the column's operators. For a menu of your own, `useEditor` lists them. A related column has its own in `Editor.Content`. */
export const Operator = /* @__PURE__ */ definePart<'select'>(
  'Editor.Operator',
  function useOperator(given, ref) {
    const { target } = useEditorState('Editor.Operator')
    const { say, wording, scope } = useUi()
    const { column, condition, withEmpty } = target
    const { operators, current } = operatorChoices(column, target)

    const handlers = useSelectHandlers(target, (name) =>
      target.write(
        withChosenOperator(condition, findOperator(column, name)!, column, scope.context),
        withEmpty,
      ),
    )
    if (isRelated(column)) return null

    return (
      <PartElement
        as="select"
        name="select"
        given={given}
        refs={[ref]}
        aria-label={say('operator')}
        value={current?.name}
        {...handlers}
      >
        {operators.map((operator) => (
          <option key={operator.name} value={operator.name}>
            {wording.operator(operator)}
          </option>
        ))}
      </PartElement>
    )
  },
)
