/**
 * With ENGINE set, the tests of the back ends run on that engine alone. `test/engines/<name>/engine.ts`
 * gives a `database` as in `databases.ts`, or a `documentStore` as in `document-stores.ts`.
 * One that is neither gives `rowBackEnds` and `relatedBackEnds`, as in `same-rows.test.ts` and
 * `same-related.test.ts`, and `cellBackEnds` as in `one-column.ts`.
 */
export const engine = process.env.ENGINE
  ? await import(`./engines/${process.env.ENGINE}/engine.ts`)
  : undefined
