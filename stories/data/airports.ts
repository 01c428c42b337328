import { csvParse } from 'd3-dsv'
// The package's exports hide its data files.
import airportsUrl from '../../node_modules/vega-datasets/data/airports.csv?url'
import flightsUrl from '../../node_modules/vega-datasets/data/flights-20k.json?url'

export interface Airport {
  code: string
  name: string
  city: string
  state: string
  /** Those that leave from it. */
  flights: Flight[]
}

export interface Flight {
  scheduled: string
  /** The scheduled time with the delay added. */
  delayed: string
  /** In minutes. */
  delay: number
  /** In miles. */
  distance: number
  destination: Airport
}

interface ListedFlight {
  date: string
  delay: number
  distance: number
  origin: string
  destination: string
}

const MINUTE = 60_000

/** The airports that any of the flights leaves from or goes to, the busiest first. */
export async function loadAirports(): Promise<Airport[]> {
  const [csv, listed] = await Promise.all([
    fetch(airportsUrl).then((response) => response.text()),
    fetch(flightsUrl).then((response): Promise<ListedFlight[]> => response.json()),
  ])
  const byCode = new Map<string, Airport>()
  for (const { iata, name, city, state } of csvParse(csv))
    byCode.set(iata!, { code: iata!, name: name!, city: city!, state: state!, flights: [] })

  const used = new Set<Airport>()
  for (const { date, delay, distance, ...codes } of listed) {
    const origin = byCode.get(codes.origin)!
    const destination = byCode.get(codes.destination)!
    // The file has local times with no zone. They are kept as written, as if in UTC.
    const time = Date.parse(`${date.replaceAll('/', '-').replace(' ', 'T')}Z`)
    origin.flights.push({
      scheduled: new Date(time).toISOString(),
      delayed: new Date(time + delay * MINUTE).toISOString(),
      delay,
      distance,
      destination,
    })
    used.add(origin).add(destination)
  }
  return [...used].sort((one, other) => other.flights.length - one.flights.length)
}
