import type { PrimitiveOf, TextMatch, TextMode } from '../../model/plan.js'
import { foldText } from '../../values/fold.js'
import { runsOf } from '../../values/like.js'
import { textTest } from '../../values/text-test.js'
import { likePattern } from '../like-pattern.js'
import { isStorable, mayMatchEmpty, storedPatterns } from '../stored-values.js'
import {
  enumValues,
  type FieldFilter,
  hasOption,
  isFilled,
  type Operand,
  passes,
  storedOptions,
} from './field-tests.js'
import { refusal } from './refusal.js'
import { and, or, type Where } from './where.js'

/** Prisma puts the text into a LIKE pattern as it is, so `%`, `_` and `\` keep their meaning. */
function patternFilter(mode: Exclude<TextMode, 'equals'>, pattern: string): FieldFilter {
  if (mode !== 'like') return { [mode]: likePattern('equals', pattern) }
  // It has no filter for a whole pattern. One with no `%` has a fixed length.
  return runsOf(pattern).length > 1
    ? { startsWith: pattern, endsWith: pattern }
    : { startsWith: pattern, not: { startsWith: `${pattern}_` } }
}

function fieldMatch(match: TextMatch, operand: Operand): Where {
  const { column, value, label, folded } = operand
  const ignoresCase = !folded && !match.caseSensitive
  if (match.countsLetters && ignoresCase)
    throw refusal(`count the letters of "${column.id}" as folded`, 'Give it a folded field')
  // The cell keeps its accents, so text that was typed with them is looked for with them too.
  const typed = ignoresCase ? (match.typedPatterns ?? []).filter(isStorable) : []
  const patterns = [...new Set([...storedPatterns(match, Boolean(folded)), ...typed])]
  if (patterns.length === 0) return false
  const { mode } = match
  const filters =
    mode === 'equals' ? [{ in: patterns }] : patterns.map((one) => patternFilter(mode, one))
  // SQLite and MySQL would read the patterns in their own ways. Their clients refuse any `mode`.
  const casing = { mode: ignoresCase ? 'insensitive' : 'default' }
  const field = folded ?? label ?? value
  return or(...filters.map((filter) => passes(field, { ...filter, ...casing }, operand)))
}

function labelMatch(match: PrimitiveOf<'text'>, operand: Operand): Where {
  const { column, storage, value, label, folded } = operand
  const { except = [] } = match
  const isOwnLabel = !label && !folded
  if (isOwnLabel && typeof storage === 'object') {
    const matches = textTest(match)
    const undeclared = enumValues(storage).filter((one) => !except.includes(one))
    return hasOption(
      undeclared.filter((one) => matches(foldText(one))),
      operand,
    )
  }
  if (value.isList)
    throw refusal(
      `search the members of the list "${column.id}"`,
      'List its values with storage: { enum }, turn searchable off',
    )
  if (isOwnLabel && storage !== 'text')
    throw refusal(
      `search the ids in "${column.id}" as text`,
      'Give it a label field, turn searchable off',
    )
  const declared = storedOptions(except, storage)
  return and(
    fieldMatch(match, operand),
    isFilled(operand),
    declared.length === 0 || passes(value, { notIn: declared }, operand),
  )
}

export function textMatch(match: PrimitiveOf<'text'>, operand: Operand): Where {
  const { column } = operand
  if (match.subject === 'label') return labelMatch(match, operand)
  if (match.subject === 'digits')
    throw refusal(`search the digits of the number "${column.id}"`, 'Turn its searchable off')
  if (match.subject === 'phone')
    throw refusal(
      `skip the separators in the phone numbers of "${column.id}"`,
      "Take format: 'phone' off that column",
    )
  const test = fieldMatch(match, operand)
  return mayMatchEmpty(match, column) ? and(isFilled(operand), test) : test
}
