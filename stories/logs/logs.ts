import { createColumnConfigHelper } from 'filterbar/core'
import { createRandom } from '../data/random.js'

export interface LogLine {
  id: number
  time: string
  level: string
  service: string
  region: string
  duration: number
  message: string
}

const HOUR = 3_600_000
const LEVELS = ['Error', 'Warning', 'Info', 'Debug']
const SERVICES =
  'gateway checkout search accounts payments inventory mailer images reports webhooks exports scheduler'.split(
    ' ',
  )
const REGIONS = ['Frankfurt', 'Virginia', 'São Paulo', 'Tokyo']
const PATHS = ['/cart', '/orders', '/products/café-table', '/session', '/invoices', '/reviews']
const EVENTS: Record<string, string[]> = {
  error: ['Upstream timeout on', 'Connection refused on', 'Deadlock while writing'],
  warning: ['Slow query on', 'Retrying', 'Rate limit nearly reached on'],
  info: ['GET', 'GET', 'POST', 'PUT'],
  debug: ['Cache hit for', 'Cache miss for'],
}

/** The last two days, newest first, with a daily rhythm and one bad hour for payments. */
export function generateLogs(size: number): LogLine[] {
  const random = createRandom(7)
  const now = Date.now()
  const lines = Array.from({ length: size }, (_, id) => {
    const isIncident = random.next() < 0.05
    const evenly = random.next() * 48
    const hoursAgo = isIncident
      ? 13 + random.next() * 2
      : evenly + 2.4 * Math.sin((evenly * Math.PI) / 12)
    const level = isIncident
      ? random.pick(['error', 'error', 'warning'])
      : random.skewed(['info', 'info', 'info', 'debug', 'debug', 'debug', 'warning', 'error'])
    return {
      id,
      time: new Date(now - hoursAgo * HOUR).toISOString(),
      level,
      service: isIncident ? 'payments' : random.skewed(SERVICES),
      region: random.skewed(REGIONS),
      duration: Math.round(
        Math.exp((isIncident ? 5.5 : 1) + (random.next() + random.next()) * (isIncident ? 1.4 : 3)),
      ),
      message: `${random.pick(EVENTS[level]!)} ${random.pick(PATHS)}`,
    }
  })
  return lines.sort((a, b) => b.time.localeCompare(a.time))
}

const col = createColumnConfigHelper<LogLine>()

export const logColumns = [
  col.dateTime().id('time').build(),
  col
    .option()
    .id('level')
    .options(LEVELS.map((label) => ({ value: label.toLowerCase(), label })))
    .build(),
  col.option().id('service').orderFn('count').build(),
  col.number().id('duration').format({ style: 'unit', unit: 'millisecond' }).build(),
  col.option().id('region').build(),
  col.text().id('message').build(),
] as const
