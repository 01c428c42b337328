import { minuteOfDay } from '../../values/clock-time.js'
import { plainText } from '../../values/typed/plain-text.js'
import { clockRange, comparison, storedMinute } from '../bounds.js'
import { type ColumnType, type Operator, UNREADABLE } from '../column-type.js'
import { betweenOperators, emptyOperators, operator, pointOperators } from '../operator-pair.js'
import { timeValue as kind } from '../value-kinds.js'

const during: Operator['lower'] = (values, { on }) =>
  clockRange(values, (bounds) => ({ kind: 'range', ...on, ...bounds }))

export const timeType = {
  storage: 'doubles',
  readCell: (cell): unknown =>
    (typeof cell === 'string' ? minuteOfDay(plainText(cell)) : undefined) ?? UNREADABLE,
  operators: [
    ...pointOperators('is', {
      kind,
      lower: (values, scope) => during([...values, ...values], scope),
    }),
    operator('is before', 'before', comparison('<', kind, storedMinute)),
    operator('is after', 'after', comparison('>', kind, storedMinute)),
    ...betweenOperators({ kind, lower: during }),
    ...emptyOperators,
  ],
} satisfies ColumnType
