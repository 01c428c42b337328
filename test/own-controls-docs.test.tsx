// @vitest-environment happy-dom
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { fireEvent, render, screen } from '@testing-library/react'
import { expect, test } from 'vitest'

const data = [
  {
    name: 'Mug',
    brand: 'Acme',
    price: 8,
    added: new Date(Date.now() - 3 * 86_400_000).toISOString(),
  },
  { name: 'Big mug', brand: 'Bolt', price: 30, added: '2020-01-01' },
  { name: 'Lamp', brand: 'Acme', price: 60, added: '2020-01-01' },
]

test('the shop in the manual works as it is printed', async () => {
  const file = resolve('.cache/own-controls/shop.tsx')
  mkdirSync('.cache/own-controls', { recursive: true })
  writeFileSync(
    file,
    /^```tsx\n(.*?)^```/ms.exec(readFileSync('docs/your-own-controls.md', 'utf8'))[1],
  )
  const { Shop } = await import(file)
  render(<Shop data={data} />)
  const type = (name, value) => fireEvent.change(screen.getByLabelText(name), { target: { value } })
  const shown = () => [...document.querySelectorAll('li, p')].map((item) => item.textContent)

  type('Search', 'acme mug')
  expect(shown().at(-1)).toBe('Mug')
  type('Search', '')
  type('min', '25')
  expect(shown()).toEqual(['Price is greater than or equal to 25', 'Big mug, Lamp'])
  type('min', '')
  for (const name of ['Acme (2)', 'Bolt (1)']) fireEvent.click(screen.getByLabelText(name))
  expect(screen.getAllByRole('checkbox', { checked: true })).toHaveLength(2)
  fireEvent.click(screen.getByText('New arrivals'))
  expect(shown()).toEqual(['Brand is any of Acme, Bolt', 'Added is in the last 30 days', 'Mug'])
})
