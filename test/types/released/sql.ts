import { type SqlStatement, toSQL } from 'filterbar/sql'

// Without a `where`, a statement has no parameters of the app's own.
declare const statement: ReturnType<typeof toSQL>
statement.params satisfies (string | number | boolean)[]
export const compile = (...given: Parameters<typeof toSQL>): SqlStatement => toSQL(...given)
