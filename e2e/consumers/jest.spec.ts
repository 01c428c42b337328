import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '../support'
import { install } from './apps'
import { filesOf } from './samples'

test('Jest: the manual’s set-up runs its test, and every component, with no stubs', () => {
  const { cwd, run } = install('jest')
  const files = filesOf('docs/testing.md')
  for (const [name, code] of Object.entries(files)) writeFileSync(join(cwd, name), code)
  const { testResults } = JSON.parse(
    run('npx jest --json --runInBand --testTimeout 120000 --setupFilesAfterEnv ./no-warnings.js'),
  )
  const statuses = testResults.flatMap((file) => file.assertionResults.map(({ status }) => status))
  expect(statuses).toEqual(Array(10).fill('passed'))
})
