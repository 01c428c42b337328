// The least that such a menu can cost: it counts nothing, and a pick changes no rows.
import * as Popover from '@radix-ui/react-popover'
import { Command } from 'cmdk'
import { useState } from 'react'
import { createRoot } from 'react-dom/client'
import { strikes } from './strikes.js'
import { Table } from './table.jsx'

const ITEM_COUNT = 50
const SEARCHED = 'Western meadowlark'
const others = new Set(strikes.map(({ species }) => species))
for (const { state } of strikes) others.add(state)
others.delete(SEARCHED)
const items = [...[...others].slice(0, ITEM_COUNT - 1), SEARCHED]

function Menu() {
  const [isOpen, setOpen] = useState(false)
  const [picked, setPicked] = useState()
  const [search, setSearch] = useState('')

  // As in the bar, a search result closes the menu, and a tick leaves it open.
  function pick(item) {
    setPicked(item)
    if (search) setOpen(false)
  }

  return (
    <Popover.Root open={isOpen} onOpenChange={setOpen}>
      <Popover.Trigger>Filter</Popover.Trigger>
      <output>{picked}</output>
      <Popover.Portal>
        <Popover.Content align="start">
          <Command className="bare">
            <Command.Input value={search} onValueChange={setSearch} />
            <Command.List>
              {items.map((item) => (
                <Command.Item key={item} aria-checked={item === picked} onSelect={() => pick(item)}>
                  {item} {item === picked && '✓'}
                </Command.Item>
              ))}
            </Command.List>
          </Command>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  )
}

createRoot(document.querySelector('main')).render(
  <>
    <Menu />
    <Table rows={strikes} />
  </>,
)
