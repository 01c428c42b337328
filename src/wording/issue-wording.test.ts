import { columnsFromData } from 'filterbar/core'
import { expect, test } from 'vitest'
import german from '../../locales/de.json'
import { createWording } from './wording'

test('people are told of unreadable cells without the code that would read them', () => {
  const issues = []
  const overrides = { Weight: { type: 'number' } }
  columnsFromData([{ Weight: '5 kg' }], { overrides, onIssue: (issue) => issues.push(issue) })
  const [issue] = issues
  expect(issue.message).toContain('.accessor()')
  expect(createWording('en').issue(issue)).toBe(issue.summary)
  expect(createWording('de', german).issue(issue)).toMatch(/^Weight: .*5 kg.{1,2}$/)
})

test('an issue that an app wrote itself needs only a message', () => {
  const issue = { code: 'syntax', message: 'It is broken.', path: [] }
  expect(createWording('en').issue(issue)).toBe('It is broken.')
})
