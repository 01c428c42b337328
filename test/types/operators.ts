import { defineOperator } from 'filterbar/core'

const test = () => () => true

// An operator is asked only about the dialects that it lists, which at first were these two.
defineOperator({
  name: 'is odd',
  test,
  sql: (_, { dialect, sql }) => ({ postgres: sql`true`, sqlite: sql`1` })[dialect],
})
defineOperator({
  name: 'is odd',
  test,
  dialects: ['postgres', 'mysql'],
  sql: (_, { dialect, sql }) => ({ postgres: sql`true`, mysql: sql`1` })[dialect],
})
defineOperator({
  name: 'is odd',
  test,
  // @ts-expect-error it does not list this one
  sql: (_, { dialect, sql }) => (dialect === 'mysql' ? sql`1` : sql`true`),
})
