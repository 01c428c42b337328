// @vitest-environment happy-dom
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import { columnsFromSchema, createFilterStore, DataTableFilter, parseFilters } from 'filterbar'
import { afterEach, describe, expect, test } from 'vitest'
import '../../../../test/opened-layer'

afterEach(cleanup)

describe.each([
  ['NFC', 'NFD'],
  ['NFD', 'NFC'],
])('text in %s, and options in %s', (textForm, optionForm) => {
  const typed = (text) => text.normalize(textForm)
  const stored = (text) => text.normalize(optionForm)
  // Without their accents, the last three are one name.
  const NAMES = ['Zoë', 'Hà', 'Hạ', 'Ha'].map(stored)
  const data = NAMES.map((name) => ({ name }))
  const columnsWith = (options?) => columnsFromSchema([{ id: 'name', type: 'option', options }])
  const read = (text, options) =>
    parseFilters(typed(`name:${text}`), columnsWith(options), { typed: true })

  test.each(['Zoë', 'Hà', 'Hạ'])('typing %s finds it, as a value or as a label', (name) => {
    const byValue = NAMES.map((value) => ({ value, label: 'Someone' }))
    const byLabel = NAMES.map((label, index) => ({ value: `u${index}`, label }))
    expect(read(name, byValue).filters).toMatchObject([{ values: [stored(name)] }])
    expect(read(name, byLabel).filters).toMatchObject([
      { values: [`u${NAMES.indexOf(stored(name))}`] },
    ])
  })

  test('a label that two options have is still refused', () => {
    const options = ['a', 'b'].map((value) => ({ value, label: stored('Hà') }))
    expect(read('Hà', options).issues).toMatchObject([{ reason: 'ambiguousOption' }])
  })

  test('pasted names tick the options that the rows have', async () => {
    const store = createFilterStore({ data, columnsConfig: columnsWith() })
    render(<DataTableFilter actions={store.actions} />)
    fireEvent.click(screen.getByRole('button', { name: 'Filter' }))
    fireEvent.click(await screen.findByRole('option', { name: 'Name' }))
    const clipboardData = { getData: () => typed('Zoë\nHạ') }
    fireEvent.paste(document.activeElement, { clipboardData })
    expect(store.getSnapshot().filteredData).toEqual([data[0], data[2]])
  })

  test('a value in code is an id, and is compared exactly', () => {
    const store = createFilterStore({ data, columnsConfig: columnsWith() })
    store.actions.setFilterValue('name', [typed('Zoë')])
    expect(store.getSnapshot().filteredData).toEqual([])
  })
})
