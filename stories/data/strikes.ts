import { csvParse } from 'd3-dsv'
// The package's exports hide its data files.
import csvUrl from '../../node_modules/vega-datasets/data/birdstrikes.csv?url'

export interface Strike {
  date: string
  time: string
  airport: string
  state: string
  operator: string
  aircraft: string
  species: string
  size: string
  phase: string
  damage: string
  speed: number | null
  cost: number
}

export async function loadStrikes(): Promise<Strike[]> {
  const response = await fetch(csvUrl)
  return csvParse(await response.text(), (row) => ({
    date: row['Flight Date']!,
    time: row['Time of day']!,
    airport: row['Airport Name']!,
    state: row['Origin State']!,
    operator: row['Aircraft Airline Operator']!,
    aircraft: row['Aircraft Make Model']!,
    species: row['Wildlife Species']!,
    size: row['Wildlife Size']!,
    phase: row['Phase of flight']!,
    damage: row['Effect Amount of damage']!,
    speed: row['Speed IAS in knots'] ? Number(row['Speed IAS in knots']) : null,
    cost: Number(row['Cost Total $']),
  }))
}
