import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { median, round, target } from './report.js'

const PEERS = ['crossfilter2', 'loop', 'sift']
const CORE = ['filterbar', ...PEERS, 'one-pass loop']
const [OWN, ROUTE] = ['TanStack, its own', 'TanStack, our route']
const MEASURES = ['first', 'edit', 'whole']

function replyFrom(player) {
  return new Promise((resolve, reject) => {
    player.once('exit', reject).once('message', (message) => {
      player.off('exit', reject)
      resolve(message)
    })
  })
}

/** The contenders take turns, so that a slow spell of the machine falls on all of them. */
async function playRounds(table, names, count) {
  const players = names.map((name) => fork(new URL('player.js', import.meta.url), [name, table]))
  try {
    const [title] = await Promise.all(players.map(replyFrom))
    const rounds = Array.from({ length: count }, () => ({}))
    for (const runs of rounds) {
      for (const [index, name] of names.entries()) {
        players[index].send('run')
        runs[name] = await replyFrom(players[index])
        assert.deepEqual(runs[name].answers, rounds[0].filterbar.answers, `${name} differs`)
      }
    }
    return { title, rounds }
  } finally {
    for (const player of players) player.kill()
  }
}

async function compare(table, names, count) {
  const { title, rounds } = await playRounds(table, names, count)
  const figuresOf = (name, pick) =>
    Object.fromEntries(
      MEASURES.map((key) => [key, round(pick(rounds.map((runs) => runs[name][key])))]),
    )
  console.log(
    `\n${title}, in ms: first answer, median edit, whole sequence; median of ${count} rounds`,
  )
  console.table({
    ...Object.fromEntries(names.map((name) => [name, figuresOf(name, median)])),
    'filterbar, first round only': figuresOf('filterbar', ([first]) => first),
    'crossfilter2, first round only': figuresOf('crossfilter2', ([first]) => first),
  })

  /** Within each round, the time of the fastest of `peers` over ours. */
  const speedUp = (key, peers, ours = 'filterbar') =>
    median(
      rounds.map(
        (runs) => Math.min(...peers.flatMap((name) => runs[name]?.[key] ?? [])) / runs[ours][key],
      ),
    )
  const edit = speedUp('edit', ['crossfilter2', 'loop'])
  target('median edit, against the faster of crossfilter2 and the loop', edit, '≥', 15)
  target('first answer, against crossfilter2', speedUp('first', ['crossfilter2']), '≥', 5)
  target('whole sequence, against the fastest peer', speedUp('whole', [...PEERS, OWN]), '≥', 4)
  if (names.includes(OWN))
    target('an edit through TanStack', speedUp('edit', [OWN], ROUTE), '≥', 10)
  return figuresOf('filterbar', median)
}

export async function benchEdits() {
  await compare('strikes', [...CORE, OWN, ROUTE], 15)
  await compare('flights', [...CORE, OWN, ROUTE], 9)
  const small = await compare(100_000, [...CORE, OWN, ROUTE], 9)
  const large = await compare(1_000_000, CORE, 5)
  target('ten times the rows, median edit', large.edit / small.edit, '≤', 12)
  target('ten times the rows, whole sequence', large.whole / small.whole, '≤', 12)
}
