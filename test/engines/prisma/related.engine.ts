import { columnsFromSchema, FilterError, parseFilters } from 'filterbar/core'
import { foldText, toPrisma } from 'filterbar/prisma'
import { beforeAll, expect, test } from 'vitest'
import { cases, context, columns as schema, tables } from '../../conformance/related.json'
import { fill, found, prisma } from './client'

const columns = columnsFromSchema(schema)
const stored = (storage, ref) => ({ storage, ref })
const { total, paid, due, shipped } = prisma.order.fields
const fields = {
  credit: { storage: 'float' },
  company: { name: 'company', fields: { name: { folded: 'folded' } } },
  orders: {
    fields: {
      total: stored('float', total),
      paid: stored('float', paid),
      due: stored('date', due),
      shipped: stored('date', shipped),
      lines: { fields: { qty: { storage: 'integer' } } },
    },
  },
}

beforeAll(async () => {
  await fill(
    'Company',
    tables.companies.map((row) => ({ ...row, folded: foldText(row.name) })),
  )
  await fill('Customer', tables.customers)
  await fill('Order', tables.orders)
  await fill('Line', tables.lines)
})

/** Prisma has no measures, no arithmetic, and no way to fold two fields. */
const isBeyondPrisma = (filters) =>
  /"aggregate"|"plus"|"column":"nick"/.test(JSON.stringify(filters))

test.each(cases)('$name', async ({ filters, ids, issue }) => {
  const compile = () => toPrisma(filters, columns, { ...context, fields })
  if (issue) expect(compile).toThrow(FilterError)
  else if (isBeyondPrisma(filters)) expect(compile).toThrow('Prisma cannot')
  else expect(await found('customer', compile())).toEqual(ids)
})

test.each([
  ['company:every{country:DE}', [2, 4]],
  ['-company:{-country:DE}', [2, 3, 4, 7]],
])('to one row, a NULL is false on both sides of a negation: %s', async (query, ids) => {
  const { filters } = parseFilters(query, columns)
  expect(await found('customer', toPrisma(filters, columns, { fields }))).toEqual(ids)
})
