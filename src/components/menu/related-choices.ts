import { columnPaths } from '../../columns/column-path.js'
import type { ColumnConfig } from '../../columns/config.js'
import { nameInside } from '../../columns/measure.js'
import { isRelated } from '../../columns/settings.js'
import { asPath, isToOne } from '../../formats/one-related-row.js'
import { selectionOf } from '../../formats/or-empty.js'
import { readTree } from '../../formats/read-tree.js'
import { topLevelOf } from '../../formats/top-level.js'
import type { FilterModel, FilterPath, FiltersState } from '../../model/filters.js'
import { isCondition } from '../../model/tree.js'
import { newCondition } from '../../store/condition-edits.js'
import type { FilterUi } from '../context/filter-ui.js'
import type { Choice } from '../list/choice.js'
import { formsOf } from '../related/forms.js'

/** For a search: a row such as "Orders › Total" for each column of related rows. */
export function innerColumnChoices(
  columns: readonly ColumnConfig[],
  onChoose: (ids: string[]) => void,
): Choice[] {
  return columnPaths(columns.filter(isRelated))
    .filter((path) => path.length > 1 && !path.some(({ hidden }) => hidden))
    .map((path) => ({
      key: JSON.stringify(['inside', ...path.map(({ id }) => id)]),
      prefix: path
        .slice(0, -1)
        .map(({ displayName }) => displayName)
        .reduce(nameInside),
      label: path.at(-1)!.displayName,
      icon: path.at(-1)!.icon ?? path[0]!.icon,
      onSelect: () => onChoose(path.map(({ id }) => id)),
    }))
}

/** "Has any", "has none" and the measures, under the column's name. */
export function formChoices(
  column: ColumnConfig,
  ui: FilterUi,
  onChoose: (condition: FilterModel) => void,
): Choice[] {
  return formsOf(column, newCondition(column), ui)
    .filter(({ key }) => key !== 'has only ones where')
    .map(({ key, label, condition }) => ({
      key: JSON.stringify(['form', key]),
      label: label.replace(/^./u, (first) => first.toLocaleUpperCase(ui.wording.locale)),
      section: column.displayName,
      onSelect: () => onChoose(condition),
    }))
}

function pathWhere(
  { top, scope }: FilterUi,
  { id }: ColumnConfig,
  fits: (condition: FilterModel, where: FiltersState) => boolean,
): FilterPath | undefined {
  const index = top.nodes.findIndex(
    (node) =>
      isCondition(node) &&
      node.columnId === id &&
      !node.disabled &&
      fits(node, node.where ?? []) &&
      readTree([node], scope).issues.length === 0,
  )
  return index < 0 ? undefined : [index]
}

/**
 * The condition that a choice among the related columns adds to: the first that asks for one such row.
 * Of a single row, each column keeps a token of its own.
 */
export function pathToJoin(
  ui: FilterUi,
  column: ColumnConfig,
  innerId?: string,
): FilterPath | undefined {
  return pathWhere(ui, column, (condition, where) => {
    if (where.length === 0) return false
    if (!isToOne(column))
      return condition.operator === 'has one where' && topLevelOf(where).match === 'all'
    const [sole] = asPath(condition, ui.scope.columns)?.where ?? []
    return sole !== undefined && selectionOf(sole)?.condition.columnId === innerId
  })
}

/** The condition with no `where` that a form takes the place of, as "has none" does of "has any". */
export function pathOfForm(
  ui: FilterUi,
  column: ColumnConfig,
  form: FilterModel,
): FilterPath | undefined {
  return pathWhere(
    ui,
    column,
    ({ aggregate, of }, where) =>
      where.length === 0 && aggregate === form.aggregate && of === form.of,
  )
}
