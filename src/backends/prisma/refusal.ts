import { Problem } from '../../model/problem.js'

/** Thrown for a condition that Prisma cannot express with the browser's rows. SQL is always a way out. */
export function refusal(action: string, fix: string): Problem {
  const detail = `Prisma cannot ${action}. ${fix}, or use toSQL with $queryRaw.`
  return new Problem('customValue', { detail }, 'unsupported')
}

export const DROP_OPERATOR = 'Leave this operator out of the column'
