import { expect, test } from 'vitest'
import { earlyEditorsTable, earlyViewsTable } from './built-in.js'
import { editorsTable } from './editors-table.js'
import { viewsTable } from './views-table.js'
import { windowsTable } from './vocabulary.js'

test('the editors’ messages that the shell has are those of the locale files', () => {
  expect(editorsTable.versions).toMatchObject(earlyEditorsTable.versions)
  expect(editorsTable.versions).toMatchObject(windowsTable.versions)
})

test('so are those of the views’ button', () => {
  expect(viewsTable.versions).toMatchObject(earlyViewsTable.versions)
})
