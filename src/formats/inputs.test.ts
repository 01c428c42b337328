import { parseFilters } from 'filterbar/core'
import { expect, test } from 'vitest'
import inputs from '../../test/conformance/inputs.json'
import { columns, context } from '../../test/table'

test.each(inputs)('$what: $input', ({ input, context: override, filters, issue }) => {
  const result = parseFilters(input, columns, { ...context, ...override })
  expect(result.issues.map(({ code }) => code)).toEqual(issue ? [issue] : [])
  expect(result.filters).toEqual(filters)
})
