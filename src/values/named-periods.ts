/** The periods that Intl has no words for, by their messages. `@` stands for the fiscal year's first month. */
const VALUES = {
  monthToDate: ['month', 'today'],
  quarterToDate: ['quarter', 'today'],
  yearToDate: ['year', 'today'],
  thisFiscalQuarter: ['quarter@'],
  lastFiscalQuarter: ['quarter@-1'],
  thisFiscalYear: ['year@'],
  lastFiscalYear: ['year@-1'],
  fiscalYearToDate: ['year@', 'today'],
}

export type PeriodName = keyof typeof VALUES

/** Those that a column has. */
export function namedPeriods(
  fiscalYearStart: number | undefined,
): { name: PeriodName; values: string[] }[] {
  return (Object.keys(VALUES) as PeriodName[])
    .filter((name) => fiscalYearStart || !VALUES[name][0]!.includes('@'))
    .map((name) => ({
      name,
      values: VALUES[name].map((value) => value.replace('@', `@${fiscalYearStart}`)),
    }))
}

/** A fiscal year other than the column's own has no name, so that it cannot pass for that one. */
export function periodName(
  values: readonly unknown[],
  fiscalYearStart: number | undefined,
): PeriodName | undefined {
  return namedPeriods(fiscalYearStart).find((period) => period.values.join() === values.join())
    ?.name
}
