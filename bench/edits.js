import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { figure, median, round } from './report.js'

const PEERS = ['crossfilter2', 'loop']
const FLOOR = 'copying the rows'
const CORE = ['filterbar', 'createFilterIndex', FLOOR, ...PEERS, 'one-pass loop']
const [OWN, ROUTE] = ['TanStack, its own', 'TanStack, our route']
// These take most of the time, so they play only the first round, and not on a million rows.
const SLOW = ['sift', OWN, ROUTE]
const ALL = [...CORE, ...SLOW]
const MEASURES = ['first', 'search', 'edit', 'whole']

function replyFrom(player) {
  return new Promise((resolve, reject) => {
    player.once('exit', reject).once('message', (message) => {
      player.off('exit', reject)
      resolve(message)
    })
  })
}

/**
 * The contenders take turns, so that a slow spell of the machine falls on all of them. A turn is two
 * runs, and the second counts: the first pays for memory that the system took back during the wait.
 */
async function playRounds(table, names, count) {
  const players = names.map((name) => fork(new URL('player.js', import.meta.url), [name, table]))
  try {
    const [title] = await Promise.all(players.map(replyFrom))
    const rounds = Array.from({ length: count }, () => ({}))
    const cold = {}
    for (const [played, runs] of rounds.entries()) {
      for (const [index, name] of names.entries()) {
        if (played > 0 && SLOW.includes(name)) continue
        for (let run = 0; run < 2; run++) {
          players[index].send('run')
          runs[name] = await replyFrom(players[index])
          cold[name] ??= runs[name]
          assert.deepEqual(runs[name].answers, cold.filterbar.answers, `${name} differs`)
        }
      }
    }
    return { title, rounds, cold }
  } finally {
    for (const player of players) player.kill()
  }
}

async function compare(table, names, count) {
  const { title, rounds, cold } = await playRounds(table, names, count)
  const figuresOf = (name, all = rounds) =>
    Object.fromEntries(
      MEASURES.map((key) => [key, round(median(all.flatMap((runs) => runs[name]?.[key] ?? [])))]),
    )
  console.log(
    `\n${title}, in ms: first answer, the same for a search, median edit, whole sequence; median of ${count} rounds`,
  )
  console.table({
    ...Object.fromEntries(names.map((name) => [name, figuresOf(name)])),
    'filterbar, in a new process': figuresOf('filterbar', [cold]),
    'crossfilter2, in a new process': figuresOf('crossfilter2', [cold]),
  })

  /** Within each round, the time of the fastest of `peers` over ours. */
  const speedUp = (key, peers, ours = 'filterbar') =>
    median(
      rounds
        .filter((runs) => runs[ours])
        .map(
          (runs) => Math.min(...peers.flatMap((name) => runs[name]?.[key] ?? [])) / runs[ours][key],
        ),
    )
  const edit = speedUp('edit', ['crossfilter2', 'loop'])
  figure('median edit, against the faster of crossfilter2 and the loop', edit)
  figure('first answer, against crossfilter2', speedUp('first', ['crossfilter2']))
  figure('the same for a search', speedUp('search', ['crossfilter2']))
  figure('whole sequence, against the fastest peer', speedUp('whole', [...PEERS, 'sift', OWN]))
  if (names.includes(OWN)) figure('an edit through TanStack', speedUp('edit', [OWN], ROUTE))
  const overFloor = speedUp('edit', ['filterbar'], FLOOR)
  console.log(`our median edit takes ${round(overFloor)}× the time of only copying its rows`)
  return figuresOf('filterbar')
}

export async function benchEdits() {
  await compare('strikes', ALL, 15)
  await compare('flights', ALL, 3)
  const small = await compare(100_000, ALL, 7)
  const large = await compare(1_000_000, CORE, 3)
  figure('ten times the rows, median edit', large.edit / small.edit)
  figure('ten times the rows, whole sequence', large.whole / small.whole)
}
