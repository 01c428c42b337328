// @vitest-environment happy-dom
import { virtual } from '@guidepup/virtual-screen-reader'
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react'
import { createFilterStore, Filter } from 'filterbar'
import { Editor, Menu } from 'filterbar/parts'
import { afterEach, expect, test } from 'vitest'
import { columns, context, rows } from '../../../test/table'

afterEach(async () => {
  await virtual.stop()
  cleanup()
})

async function listenTo(parts) {
  const { actions } = createFilterStore({ data: rows, columnsConfig: columns, ...context })
  const { container } = render(<Filter.Root actions={actions}>{parts}</Filter.Root>)
  await virtual.start({ container })
}

/** What the screen reader says because of `action`. */
async function spokenAfter(action) {
  await virtual.clearSpokenPhraseLog()
  await act(async () => action())
  return virtual.spokenPhraseLog()
}

async function readDownTo(role) {
  for (let step = 0; step < 20; step++) {
    await act(() => virtual.next())
    const phrase = await virtual.lastSpokenPhrase()
    if (phrase.startsWith(role)) return phrase
  }
  throw new Error(`No ${role} was read.`)
}

const press = (key, more) => fireEvent.keyDown(screen.getByRole('combobox'), { key, ...more })

test('a list of options says that it takes several, and each option whether it is ticked', async () => {
  await listenTo(<Editor.Root column="status" />)
  expect(await readDownTo('listbox')).toMatch(/^listbox, Status,.* multi-selectable/)
  expect(await readDownTo('option')).toMatch(/^option, To do \d+, not selected, not checked/)
})

test('a list that takes one value does not say that it takes several', async () => {
  await listenTo(<Editor.Root column="urgent" />)
  expect(await readDownTo('listbox')).not.toMatch(/, multi-selectable/)
})

test('a tick says the option’s name and its new state', async () => {
  await listenTo(<Editor.Root column="status" />)
  expect(await spokenAfter(() => press('Enter'))).toContain('polite: To do, selected')
  expect(await spokenAfter(() => press('Enter'))).toContain('polite: To do, not selected')
  const done = screen.getByRole('option', { name: /^Done/ })
  expect(await spokenAfter(() => fireEvent.click(done))).toContain('polite: Done, selected')
})

test('so does a tick among the menu’s results', async () => {
  await listenTo(<Menu.Pages />)
  await spokenAfter(() =>
    fireEvent.change(screen.getByRole('combobox'), { target: { value: 'in prog' } }),
  )
  expect(await spokenAfter(() => press('Enter', { shiftKey: true }))).toContain(
    'polite: In Progress, selected',
  )
})
