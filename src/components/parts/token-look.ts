import type { ColumnConfig, ColumnOption } from '../../columns/config.js'
import { nameInside, requireSubject } from '../../columns/measure.js'
import { findOperator } from '../../columns/operators.js'
import { scopeInside } from '../../columns/read-scope.js'
import { isRelated } from '../../columns/settings.js'
import type { Selection } from '../../formats/or-empty.js'
import { earlyEditorsTable, sentenceTable } from '../../wording/built-in.js'
import { createDescriber } from '../../wording/describe.js'
import { operatorChoices } from '../../wording/list-operators.js'
import { bareQuantifier } from '../../wording/related-wording.js'
import type { Wording } from '../../wording/wording.js'
import type { FilterUi } from '../context/filter-ui.js'
import type { TokenState } from './token-state.js'
import type { Subject } from './token-subject.js'

const LISTED_VALUES = 2
const STACKED_ICONS = 3

/** All that a closed token shows. It is rendered again only when this changes. */
export interface TokenLook
  extends Omit<TokenState, 'column' | 'path' | 'subject'>,
    Pick<FilterUi, 'wording' | 'say'> {
  /** Without its counts, which nearly every edit changes. */
  column?: ColumnConfig
  subject?: Omit<Subject, 'through'>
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
  if (names.length > 1 && column.pluralName && !selection.withEmpty && !selection.condition.refs) {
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
    .filter((value) => value !== null)
    .slice(0, STACKED_ICONS)
    .flatMap((value) => ui.findOption(column, `${value}`) ?? [])
    .filter((option) => option.icon)
}

// A token has little room for a whole filter.
const SIGNS = new Map([
  ['is less than', '<'],
  ['is less than or equal to', '≤'],
  ['is greater than', '>'],
  ['is greater than or equal to', '≥'],
])

type Names = Pick<TokenLook, 'columnName' | 'operatorName' | 'summary' | 'optionsWithIcons'>

function namesOf({ column, selection, through }: Subject, isNesting: boolean, ui: FilterUi): Names {
  const { wording, findOption } = ui
  const { condition } = selection
  const scope = through.reduce((outer, { id }) => scopeInside(outer, id), ui.scope)
  const describer = createDescriber(wording, scope, findOption)
  const operator: Wording['operator'] = (given) => SIGNS.get(given.name) ?? wording.operator(given)
  const filter =
    condition.where?.length && !isNesting
      ? createDescriber({ ...wording, operator }, scope, findOption)
          .inside(condition.columnId)
          .sentence(condition.where)
      : undefined
  const name = [...through, column].map(describer.columnName).reduce(nameInside)
  const current = operatorChoices(column, selection).current!
  if (isRelated(column)) {
    const isBare = condition.where!.length === 0 && current.json !== 'every'
    return {
      columnName: name,
      operatorName: wording.operator(
        isBare ? { name: bareQuantifier(current.name, column) } : current,
      ),
      summary: filter ?? ui.say('addWhere'),
    }
  }
  return {
    columnName: filter ? wording.from(sentenceTable)('where', { column: name, filter }) : name,
    operatorName: describer.operatorName(current, condition),
    summary: summaryOf(selection, column, { ...ui, describer }),
    optionsWithIcons: optionsWithIcons(selection, column, ui),
  }
}

export function lookOf(
  { column: live, path: _, subject, ...token }: TokenState,
  ui: FilterUi,
): TokenLook {
  const { wording, say, describer } = ui
  const column = live && ui.configs.get(live.id)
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
  if (!column || !subject) return look
  const { selection, through } = subject
  const set = through.reduce((outer, { id }) => outer.inside(outer.get(id)), ui.configs)
  return {
    ...look,
    ...namesOf(subject, Boolean(token.isNesting), ui),
    subject: { column: requireSubject(selection.condition, set), selection },
  }
}
