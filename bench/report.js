export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

export function timed(run) {
  const start = performance.now()
  const result = run()
  return { result, ms: performance.now() - start }
}

export const round = (value) => Number(value.toPrecision(3))

/** The two take turns, after a first round that fills the caches. */
export async function race(rounds, ...sides) {
  const times = [[], []]
  for (let turn = 0; turn <= rounds; turn++) {
    for (const [side, run] of sides.entries()) {
      const start = performance.now()
      await run()
      if (turn > 0) times[side].push(performance.now() - start)
    }
  }
  const ratio = median(times[0].map((ms, turn) => ms / times[1][turn]))
  const [ms, peerMs] = times.map(median)
  return { ratio, ms, both: `${round(ms)} ms beside ${round(peerMs)}` }
}

export function figure(name, value, unit = '×') {
  console.log(`${name}: ${round(value)}${unit}`)
}

/** Prints a figure beside its target. A miss is reported, not failed: timings are no test. */
export function target(name, value, relation, limit, unit = '×') {
  const isMet = relation === '≥' ? value >= limit : value <= limit
  console.log(
    `${isMet ? 'met   ' : 'MISSED'} ${name}: ${round(value)}${unit} (target ${relation} ${limit}${unit})`,
  )
}
