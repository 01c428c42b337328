import { csvParse } from 'd3-dsv'
import csv from '../../node_modules/vega-datasets/data/birdstrikes.csv?raw'

const HOUR = 3_600_000

function strikeOf(record, id) {
  const speed = record['Speed IAS in knots']
  return {
    id,
    summary: `${record['Aircraft Make Model']} at ${record['Airport Name']}, report ${id}`,
    airport: record['Airport Name'],
    operator: record['Aircraft Airline Operator'],
    state: record['Origin State'],
    phase: record['Phase of flight'],
    species: record['Wildlife Species'],
    tags: [record['Wildlife Size'], record['Time of day']],
    damaged: record['Effect Amount of damage'] !== 'None',
    cost: Number(record['Cost Total $']),
    speed: speed ? Number(speed) : null,
    date: record['Flight Date'],
    reported: new Date(Date.parse(record['Flight Date']) + (id % 72) * HOUR).toISOString(),
  }
}

const records = csvParse(csv)
const length = Number(new URLSearchParams(location.search).get('rows'))
const repeated = Array.from({ length }, (_, id) => strikeOf(records[id % records.length], id))

/** The FAA's 10,000 wildlife strikes, repeated as needed. Through JSON, as from a server. */
export const strikes = JSON.parse(JSON.stringify(repeated))
