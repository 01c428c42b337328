import { readFileSync } from 'node:fs'
import { csvParse } from 'd3-dsv'
import { decompress } from 'fzstd'
import { asyncBufferFromFile, parquetReadObjects } from 'hyparquet'

const DATA = 'node_modules/vega-datasets/data'

/** Every workload has the same columns, so that each contender is written once. */
export const FACETS = ['status', 'assignee', 'labels']

/** Each step is the whole filter after one edit. */
const stepsOf = (edits) => edits.map((_, index) => Object.assign({}, ...edits.slice(0, index + 1)))

/** Each sequence starts from rows that nobody has read. */
function sequencesOf({ statuses, assignee, labels, ranges, days, words }) {
  const typing = [2, 3, 4].map((length) => ({ title: words[0].slice(0, length) }))
  const removing = (...ids) => ids.map((id) => ({ [id]: undefined }))
  return {
    option: stepsOf([
      { status: statuses.slice(0, 1) },
      { status: statuses.slice(0, 2) },
      { labels: labels.slice(0, 1) },
      { labels },
      ...ranges.map((points) => ({ points })),
      { due: days },
      ...typing,
      { title: words[1] },
      ...removing('labels'),
      { assignee: [assignee] },
      ...removing('title', 'assignee', 'points', 'status'),
    ]),
    search: stepsOf([...typing, { title: words[1] }, { points: ranges[0] }, ...removing('title')]),
  }
}

/** Gives whole numbers under a limit, the same ones in each run. */
export function randomSource() {
  let state = 7
  return (limit) => {
    state = (state * 48_271) % 2_147_483_647
    return state % limit
  }
}

export const WORDS =
  'search export login sidebar crash layout billing upload cache theme editor import report mobile token webhook'.split(
    ' ',
  )

export function issueTable(size) {
  const below = randomSource()
  const statuses = ['todo', 'doing', 'done', 'backlog', 'canceled']
  const word = () => WORDS[below(WORDS.length)]
  const generated = Array.from({ length: size }, (_, id) => ({
    id,
    title: `Fix ${word()} in ${word()} #${id}`,
    status: statuses[below(5)],
    assignee: `user${below(200)}`,
    labels: [...new Set(Array.from({ length: below(4) }, () => `label${below(40)}`))],
    points: below(100),
    due: new Date(Date.UTC(2025, 0, 1 + below(730))).toISOString().slice(0, 10),
  }))
  return {
    name: `${size.toLocaleString('en')} generated issues`,
    // Through JSON, so that the strings are what an app gets from a server.
    rows: JSON.parse(JSON.stringify(generated)),
    sequences: sequencesOf({
      statuses,
      assignee: 'user7',
      labels: ['label1', 'label2', 'label3'],
      ranges: [
        [10, 90],
        [20, 90],
        [20, 70],
      ],
      days: ['2025-03-01', '2026-08-31'],
      words: ['search', 'crash'],
    }),
  }
}

export function strikeTable() {
  const rows = csvParse(readFileSync(`${DATA}/birdstrikes.csv`, 'utf8'), (row, id) => ({
    id,
    title: row['Airport Name'],
    status: row['Phase of flight'],
    assignee: row['Wildlife Species'],
    labels: [row['Time of day'], row['Wildlife Size']],
    points: Number(row['Speed IAS in knots']),
    due: row['Flight Date'],
  }))
  return {
    name: '10,000 FAA wildlife strikes',
    rows: JSON.parse(JSON.stringify(rows)),
    sequences: sequencesOf({
      statuses: ['Approach', 'Climb'],
      assignee: 'Canada goose',
      labels: ['Night', 'Large'],
      ranges: [
        [50, 300],
        [100, 300],
        [100, 200],
      ],
      days: ['1992-01-01', '2000-12-31'],
      words: ['intl', 'chicago'],
    }),
  }
}

/** Every 20th of three million flights, from the US Bureau of Transportation Statistics. */
export async function flightTable() {
  const airports = new Map(
    csvParse(readFileSync(`${DATA}/airports.csv`, 'utf8')).map((airport) => [
      airport.iata,
      airport,
    ]),
  )
  const flights = await parquetReadObjects({
    file: await asyncBufferFromFile(`${DATA}/flights-3m.parquet`),
    compressors: { ZSTD: (bytes) => decompress(bytes) },
  })
  const rows = flights
    .filter((_, index) => index % 20 === 0)
    .map(({ origin, destination, delay, date }, id) => {
      const [from, to] = [airports.get(origin), airports.get(destination)]
      return {
        id,
        title: `${from.name} to ${to.name}`,
        status: from.state,
        assignee: destination,
        labels: [...new Set([from.city, to.city])],
        points: Number(delay),
        due: date.toISOString().slice(0, 10),
      }
    })
  return {
    name: `${rows.length.toLocaleString('en')} US flights`,
    rows: JSON.parse(JSON.stringify(rows)),
    sequences: sequencesOf({
      statuses: ['CA', 'TX'],
      assignee: 'LAX',
      labels: ['Los Angeles', 'Houston', 'Chicago'],
      ranges: [
        [-10, 120],
        [0, 120],
        [0, 60],
      ],
      days: ['2001-02-01', '2001-05-31'],
      words: ['international', 'oakland'],
    }),
  }
}
