/**
 * The operators that bazza/ui has, by column type. Pass a list to a column's `operators()` step, and a
 * back end written for bazza/ui is sent no other.
 */
export const bazzaOperators = {
  text: ['contains', 'does not contain'],
  number: [
    'is',
    'is not',
    'is greater than',
    'is greater than or equal to',
    'is less than',
    'is less than or equal to',
    'is between',
    'is not between',
  ],
  date: [
    'is',
    'is not',
    'is before',
    'is on or after',
    'is after',
    'is on or before',
    'is between',
    'is not between',
  ],
  option: ['is', 'is not', 'is any of', 'is none of'],
  multiOption: [
    'include',
    'exclude',
    'include any of',
    'include all of',
    'exclude if any of',
    'exclude if all',
  ],
} as const
