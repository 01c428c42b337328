import type { TextMatch } from '../../model/plan.js'
import { PHONE_SEPARATORS } from '../../values/fold.js'
import { isStorable, storedPatterns } from '../stored-values.js'
import { and, complement, literal, type Sql, sql, TRUE } from './fragment.js'
import { listHas } from './lists.js'
import { nameSql, type StoredField } from './stored-field.js'

export function withoutPhoneSeparatorsSql(text: Sql): Sql {
  return [...PHONE_SEPARATORS].reduce(
    (inner, char) => sql`replace(${inner}, ${literal(char)}, '')`,
    text,
  )
}

function labelMatch(match: TextMatch, stored: StoredField, collation: string | undefined): Sql {
  const { column, dialect, field } = stored
  const except = match.except?.filter(isStorable) ?? []
  const test = (value: Sql, label: Sql): Sql =>
    and(
      dialect.matchesText(
        dialect.comparable(label, false, collation),
        match.mode,
        storedPatterns(match, false),
      ),
      complement(dialect.isBlank(value)),
      except.length > 0 ? complement(dialect.isOption({ sql: value }, except)) : TRUE,
    )
  if (column.type === 'multiOption') return listHas(stored, test)
  return test(stored.sql, field.label ? nameSql(field.label, dialect) : stored.sql)
}

export function textMatch(
  match: TextMatch,
  stored: StoredField,
  collation: string | undefined,
): Sql {
  const { column, dialect, field } = stored
  const { mode, subject } = match
  if (subject === 'label') return labelMatch(match, stored, collation)
  if (subject === 'digits')
    return dialect.matchesText(dialect.digits(dialect.asNumber(stored)), mode, match.patterns)
  const folded = column.caseSensitive ? undefined : field.folded
  const text = folded
    ? nameSql(folded, dialect)
    : dialect.comparable(stored.sql, Boolean(column.caseSensitive), collation)
  return dialect.matchesText(
    subject === 'phone' ? withoutPhoneSeparatorsSql(text) : text,
    mode,
    storedPatterns(match, Boolean(folded)),
  )
}
