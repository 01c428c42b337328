import type { Column } from '../../store/live-column.js'
import type { FilterUi } from '../context/filter-ui.js'
import type { Choice } from '../list/choice.js'

// Up to here the app's own order is easier to scan than headings are.
const LONG_LIST = 20

const SECTIONS_BY_TYPE = [
  ['choiceColumns', ['option', 'multiOption', 'boolean']],
  ['textColumns', ['text']],
  ['numberColumns', ['number', 'numberRange']],
  ['dateColumns', ['date', 'dateTime', 'time']],
] as const

/** A row for each column, under the app's sections or, in a long list that has none, by type. */
export function columnChoices(
  columns: readonly Column[],
  { say }: FilterUi,
  onChoose: (column: Column) => void,
): Choice[] {
  const isDeclared = columns.some((column) => column.section)
  function sectionOf({ section, type }: Column): string | undefined {
    if (isDeclared) return section || undefined
    if (columns.length <= LONG_LIST) return undefined
    const found = SECTIONS_BY_TYPE.find(([, types]) => types.some((other) => other === type))
    return say(found?.[0] ?? 'otherColumns')
  }
  const choices = columns.map((column) => ({
    key: column.id,
    label: column.displayName,
    icon: column.icon,
    section: sectionOf(column),
    onSelect: () => onChoose(column),
  }))
  // Columns with no section come first, since they have no heading to stand under.
  const sections = new Set([undefined, ...choices.map(({ section }) => section)])
  return [...sections].flatMap((section) => choices.filter((choice) => choice.section === section))
}
