import type { ColumnConfig, ColumnOption } from '../../columns/config.js'
import { findOperator } from '../../columns/operators.js'
import type { Selection } from '../../formats/or-empty.js'
import { earlyEditorsTable, sentenceTable } from '../../wording/built-in.js'
import { operatorChoices } from '../../wording/list-operators.js'
import type { FilterUi } from '../context/filter-ui.js'
import type { TokenState } from './token-state.js'

const LISTED_VALUES = 2
const STACKED_ICONS = 3

/** All that a closed token shows. It is rendered again only when this changes. */
export interface TokenLook
  extends Omit<TokenState, 'column' | 'path'>,
    Pick<FilterUi, 'wording' | 'say'> {
  /** Without its counts, which nearly every edit changes. */
  column?: ColumnConfig
  columnName?: string
  operatorName?: string
  /** The values in short. */
  summary?: string
  optionsWithIcons?: ColumnOption[]
  isEditable: boolean
  hasBuilder: boolean
  hasOtherColumns: boolean
}

function summaryOf(
  selection: Selection,
  column: ColumnConfig,
  { describer, wording }: FilterUi,
): string {
  const names = describer.valueNames(selection)
  if (names.length === 0) return wording.from(earlyEditorsTable)('choose')
  if (names.length > 1 && column.pluralName && !selection.withEmpty) {
    return wording.from(sentenceTable)('several', { count: names.length, name: column.pluralName })
  }
  const listed = new Intl.ListFormat(wording.locale, { type: 'conjunction', style: 'narrow' })
  return names.length > LISTED_VALUES
    ? `${names[0]} +${wording.number(names.length - 1)}`
    : listed.format(names)
}

function optionsWithIcons(
  { condition }: Selection,
  column: ColumnConfig,
  ui: FilterUi,
): ColumnOption[] {
  if (findOperator(column, condition.operator)!.kind.name !== 'option') return []
  return condition.values
    .slice(0, STACKED_ICONS)
    .flatMap((value) => ui.findOption(column, `${value}`) ?? [])
    .filter((option) => option.icon)
}

export function lookOf({ column: live, path: _, ...token }: TokenState, ui: FilterUi): TokenLook {
  const { wording, say, describer } = ui
  const { selection } = token
  const column = live && ui.configOf(live.id)
  const look = {
    ...token,
    wording,
    say,
    column,
    columnName: column && describer.columnName(column),
    isEditable: !token.locked && !ui.readOnly,
    hasBuilder: ui.openBuilder !== undefined,
    hasOtherColumns: ui.columns.some(({ id }) => id !== column?.id),
  }
  if (!column || !selection) return look
  const { current } = operatorChoices(column, selection)
  return {
    ...look,
    operatorName: describer.operatorName(current!, selection.condition),
    summary: summaryOf(selection, column, ui),
    optionsWithIcons: optionsWithIcons(selection, column, ui),
  }
}
