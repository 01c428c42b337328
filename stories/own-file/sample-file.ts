import { createRandom, type Random } from '../data/random.js'

const HEADER = 'Order;Ordered;City;Product;Total;Paid;Billed;Note;Note'
const CITIES = ['Zürich', 'Málaga', 'Köln', 'Besançon', 'Århus', 'Évora', 'Malmö']
const PRODUCTS = [
  'Crème brûlée',
  'Éclair',
  'Apfelstrudel',
  'Pastel de nata',
  'Kanelbulle',
  'Turrón',
]
const DELIVERY_NOTES = [
  '',
  '',
  'Back door',
  '"Fragile; keep cool"',
  '+2 spare boxes',
  'Before 8:00',
]
const KITCHEN_NOTES = ['', '', '', 'No nuts', '=same as last week', '"12"" trays"']
const ORDERS_PER_MONTH = 80

const twoDigits = (number: number): string => `${number}`.padStart(2, '0')

function orderLine(random: Random, month: number, index: number): string {
  const day = 1 + Math.floor((index / ORDERS_PER_MONTH) * 28)
  const isRefund = random.next() < 0.06
  const total = (isRefund ? -1 : 1) * (12 + random.next() ** 3 * 2400)
  const amount = total.toLocaleString('de', { minimumFractionDigits: 2, maximumFractionDigits: 2 })
  return [
    `A-${1001 + (month - 1) * ORDERS_PER_MONTH + index}`,
    `${twoDigits(day)}/${twoDigits(month)}/2026`,
    random.skewed(CITIES),
    random.skewed(PRODUCTS),
    `${amount} €`,
    random.skewed(['yes', 'no']),
    // Always the first of a month, so these cells cannot tell the day from the month.
    `01/${twoDigits(month + 1)}/2026`,
    random.pick(DELIVERY_NOTES),
    random.pick(KITCHEN_NOTES),
  ].join(';')
}

/** Generated orders as a European spreadsheet saves them, in Windows-1252. */
export function sampleFile(): File {
  const random = createRandom(2026)
  const lines = ['Pâtisserie orders, first quarter;;;;;;;;']
  for (const month of [1, 2, 3]) {
    const orders = Array.from({ length: ORDERS_PER_MONTH }, (_, index) =>
      orderLine(random, month, index),
    )
    lines.push(';;;;;;;;', HEADER, ...orders)
  }
  const bytes = Uint8Array.from(`${lines.join('\r\n')}\r\n`, (character) =>
    character === '€' ? 0x80 : character.charCodeAt(0),
  )
  return new File([bytes], 'sample-orders.csv')
}
