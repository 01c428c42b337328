import type { Operator } from '../../columns/column-type.js'
import { canCompare } from '../../columns/column-value.js'
import type { ColumnConfig, ColumnOption } from '../../columns/config.js'
import { allowedOperators, defaultOperator, findOperator } from '../../columns/operators.js'
import { scopeOf } from '../../columns/read-scope.js'
import { isRelated } from '../../columns/settings.js'
import { quote, writeId } from '../../formats/query/write-query.js'
import { newCondition } from '../../store/condition-edits.js'
import type { Column } from '../../store/live-column.js'
import { fold, isBlank } from '../../values/fold.js'
import { dateName, weekdayName } from '../../wording/date-wording.js'
import { createDescriber } from '../../wording/describe.js'
import { searchLabels } from '../base/search-labels.js'
import type { FilterUi } from '../context/filter-ui.js'
import { isInner } from '../context/remote-labels.js'
import { countOf, optionsOf } from '../editors/option-choices.js'
import type { Choice } from '../list/choice.js'
import { formsOf } from '../related/forms.js'
import { piecesOf, type Slot } from './highlight.js'

export interface Suggestion extends Omit<Choice, 'onSelect' | 'key'> {
  /** What takes the place of the word at the caret. */
  text: string
  /** How many characters of it come after the caret. */
  closing?: number
  /** Whether it ends the term. */
  isFinal?: boolean
}

const MAX_VALUES = 50
const DATES = [
  'today',
  'today-1d',
  'today+1d',
  'week',
  'week-1',
  'month',
  'month-1',
  'quarter',
  'year',
]
const DURATIONS = ['24h', '7d', '30d', '3mo', '1y']

/** Typed bare, `a|b`, `@me` or `none` would say something else. */
export function typedValue(value: string): string {
  return /^(?!(not|none|empty|null|blank|and|or)$)[\p{L}\d._/-]+$/iu.test(value)
    ? value
    : quote(value)
}

/** Searches both what is shown and what would be typed. */
function matching(suggestions: Suggestion[], typed: string): Suggestion[] {
  const byText = suggestions.filter(({ text }) => fold(text).startsWith(fold(typed)))
  return [...new Set([...searchLabels(suggestions, typed), ...byText])]
}

function valueSuggestions(
  column: Column,
  { kind }: Operator,
  slot: Slot,
  ui: FilterUi,
  remote?: readonly ColumnOption[],
): Suggestion[] {
  const { wording } = ui
  const named = (values: string[], name: (value: string) => string): Suggestion[] =>
    matching(
      values.map((text) => ({
        text,
        label: name(text),
        hint: name(text) === text ? undefined : text,
        isFinal: true,
      })),
      slot.typed,
    )
  if (kind.name === 'date')
    return named(DATES, (value) => dateName(value, wording, ui.scope.context))
  if (kind.name === 'weekday')
    return named([...'0123456'], (value) => weekdayName(+value, wording.locale))
  if (kind.name === 'duration') {
    const condition = { columnId: column.id, type: column.type, operator: 'is in the last' }
    return named(
      DURATIONS,
      (value) =>
        createDescriber(wording, scopeOf([column], ui.snapshot.context), ui.findOption).valueNames({
          condition: { ...condition, values: [value] },
          withEmpty: false,
        })[0]!,
    )
  }
  if (kind.name !== 'option' && kind.name !== 'boolean') return []
  const all = optionsOf(column, wording)
  const typed = fold(slot.typed)
  const options =
    remote ??
    new Set([
      ...searchLabels(all, slot.typed),
      ...all.filter(({ value }) => typed && value.toLowerCase().startsWith(typed)),
    ])
  return [...options]
    .filter(({ value }) => !isBlank(value) && !slot.siblings.includes(value))
    .slice(0, MAX_VALUES)
    .map(({ value, label, icon }) => ({
      text: typedValue(value),
      label,
      icon,
      count: countOf(column, value),
      isFinal: true,
    }))
}

function operatorSuggestions(column: Column, typed: string, { wording }: FilterUi): Suggestion[] {
  const byJSON = new Map(allowedOperators(column).map((operator) => [operator.json, operator]))
  const suggestions = [...byJSON.values()].map(
    ({ name, label, json, symbol, arity }): Suggestion => {
      const text = symbol && /[<>]/.test(symbol) ? symbol : `${json}()`
      return {
        text,
        label: wording.operator({ name, label }),
        hint: text,
        closing: arity !== 'none' && text !== symbol ? 1 : 0,
        isFinal: arity === 'none',
      }
    },
  )
  return matching(suggestions, typed)
}

/** The braces of "one", "none" and "all", and the measures. */
function relatedSuggestions(column: Column, slot: Slot, ui: FilterUi): Suggestion[] {
  const scope = { ...ui.scope, columns: slot.columns }
  const suggestions = formsOf(column, newCondition(column), { ...ui, scope }).map(
    ({ label, condition: { operator, aggregate, of } }): Suggestion => {
      if (aggregate) {
        const text = of === undefined ? `${aggregate}:` : `${aggregate}(${writeId(of)}):`
        return { text, label, hint: text }
      }
      const { json, name } = findOperator(column, operator)!
      const text = json === 'some' ? '{}' : `${json}{}`
      return { text, label: ui.wording.operator({ name }), hint: text, closing: 1 }
    },
  )
  return matching(suggestions, slot.typed)
}

/** After `@`. In text and options, only an operator's brackets can name a column. */
function columnValueSuggestions(
  column: Column,
  operator: Operator,
  slot: Slot,
  ui: FilterUi,
): Suggestion[] {
  if (!slot.typed.startsWith('@') || ui.scope.isFlat) return []
  const isInCall = /^\w/.test(slot.operator ?? '')
  const hasShortForm = !['text', 'option'].includes(operator.kind.name)
  function textOf(id: string): string {
    if (hasShortForm && writeId(id) === id) return `@${id}`
    return isInCall ? `@(${writeId(id)})` : `${operator.json}(@(${writeId(id)}))`
  }
  const others = offeredIn(slot, ui).filter(
    (other) => other.id !== column.id && canCompare(column, operator, other),
  )
  const typed = slot.typed.slice(1)
  const byId = others.filter(({ id }) => fold(id).startsWith(fold(typed)))
  return others
    .filter((other) => byId.includes(other) || fold(other.displayName).includes(fold(typed)))
    .map(({ id, displayName, icon }) => ({
      text: textOf(id),
      label: displayName,
      icon,
      hint: `@${id}`,
      isFinal: true,
    }))
}

function offeredIn({ columns }: Slot, ui: FilterUi): readonly ColumnConfig[] {
  return columns.list === ui.scope.columns.list
    ? ui.columns
    : columns.list.filter(({ hidden }) => !hidden)
}

/** Columns at the start of a term; values and operators after a colon. */
export function suggestionsFor(
  slot: Slot,
  column: Column | undefined,
  ui: FilterUi,
  remote?: readonly ColumnOption[],
): Suggestion[] {
  if (slot.columnName === undefined) {
    const columns = offeredIn(slot, ui).map(({ id, displayName, icon }) => ({
      text: `${writeId(id)}:`,
      label: displayName,
      icon,
      hint: `${id}:`,
    }))
    const keywords =
      slot.followsTerm && !ui.scope.isFlat && /^(OR?)?$/.test(slot.typed)
        ? [{ text: 'OR', label: 'OR', isFinal: true }]
        : []
    return slot.typed ? [...keywords, ...matching(columns, slot.typed)] : [...columns, ...keywords]
  }
  if (!column) return []
  if (isRelated(column)) return ui.scope.isFlat ? [] : relatedSuggestions(column, slot, ui)
  const operator = findOperator(column, slot.operator) ?? defaultOperator(column)
  const values = [
    ...columnValueSuggestions(column, operator, slot, ui),
    ...valueSuggestions(column, operator, slot, ui, remote),
  ]
  return slot.operator || slot.siblings.length > 0
    ? values
    : [...values, ...operatorSuggestions(column, slot.typed, ui)]
}

/** Whether the word at the caret is the start of a suggestion, and not yet the whole of one. */
export function isOnTheWay({ typed, columnName }: Slot, suggestions: Suggestion[]): boolean {
  if (!typed) return columnName !== undefined
  const word = fold(typed)
  const namesOf = ({ text, label }: Suggestion): string[] => [fold(text), fold(label)]
  const isWhole = suggestions.some(
    (suggestion) => suggestion.isFinal && namesOf(suggestion).includes(word),
  )
  return !isWhole && suggestions.flatMap(namesOf).some((name) => name.startsWith(word))
}

/** A column's counts say what a value would give only where every term must hold, and this one asks for the value. */
export function countsPredict(text: string, slot: Slot, column: Column | undefined): boolean {
  const pieces = piecesOf(text)
  const isPlain = pieces.every(
    (piece) => piece.text !== '(' && (piece.kind !== 'keyword' || /^(and|&&)$/i.test(piece.text)),
  )
  const ownTerms = pieces.filter(
    ({ kind, text: name }) => kind === 'column' && fold(name) === fold(slot.columnName ?? ''),
  )
  const isNegated = /[-!]\S*$/.test(text.slice(0, slot.span[0]).replace(/\w-/g, ''))
  return (
    Boolean(column) &&
    // In braces, the counts are those of the first condition on the related column, whatever this one is.
    !isInner(column!) &&
    !defaultOperator(column!).negative &&
    !slot.operator &&
    isPlain &&
    !isNegated &&
    ownTerms.length === 1
  )
}
