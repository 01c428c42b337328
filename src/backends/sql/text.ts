import type { TextMatch } from '../../model/plan.js'
import { PHONE_SEPARATORS } from '../../values/fold.js'
import { isStorable, storedPatterns } from '../stored-values.js'
import type { Search } from './dialect.js'
import { and, complement, literal, type Sql, sql, TRUE } from './fragment.js'
import { listHas } from './lists.js'
import type { StoredField } from './stored-field.js'

export function withoutPhoneSeparatorsSql(text: Sql): Sql {
  return [...PHONE_SEPARATORS].reduce(
    (inner, char) => sql`replace(${inner}, ${literal(char)}, '')`,
    text,
  )
}

/** Searches text that the database folds. */
function foldedMatch(
  text: Sql,
  search: Search,
  { dialect, screen }: StoredField,
  collation: string | undefined,
): Sql {
  const folded = dialect.comparable(text, { isExact: false, collation, search })
  const test = dialect.matchesText(folded, search.mode, search.patterns)
  return screen ? screen(test, text, search) : test
}

function labelMatch(match: TextMatch, stored: StoredField, collation: string | undefined): Sql {
  const { column, dialect } = stored
  const search = { mode: match.mode, patterns: storedPatterns(match, false) }
  const except = match.except?.filter(isStorable) ?? []
  const test = (value: Sql, label: Sql): Sql =>
    and(
      foldedMatch(label, search, stored, collation),
      complement(dialect.isBlank(value)),
      except.length > 0 ? complement(dialect.isOption({ sql: value }, except)) : TRUE,
    )
  if (column.type === 'multiOption') return listHas(stored, test)
  return test(stored.sql, stored.label ?? stored.sql)
}

export function textMatch(
  match: TextMatch,
  stored: StoredField,
  collation: string | undefined,
): Sql {
  const { column, dialect } = stored
  const { mode, subject } = match
  if (subject === 'label') return labelMatch(match, stored, collation)
  if (subject === 'digits')
    return dialect.matchesText(dialect.digits(dialect.asNumber(stored)), mode, match.patterns)
  const isExact = Boolean(column.caseSensitive)
  const folded = isExact ? undefined : stored.folded
  const patterns = storedPatterns(match, Boolean(folded))
  if (!isExact && !folded && subject !== 'phone')
    return foldedMatch(stored.sql, { mode, patterns }, stored, collation)
  // Separators are taken out after folding, so their other forms matter too.
  const search = {
    mode,
    patterns: subject === 'phone' ? [...patterns, PHONE_SEPARATORS] : patterns,
  }
  const text = folded ?? dialect.comparable(stored.sql, { isExact, collation, search })
  return dialect.matchesText(
    subject === 'phone' ? withoutPhoneSeparatorsSql(text) : text,
    mode,
    patterns,
  )
}
