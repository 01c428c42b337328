import { CASES } from './growth-cases.js'
import { figure, round } from './report.js'

const ROUNDS = 9

/** Unlike the clock's time, this leaves out what other programs take. */
function processorMs(run) {
  const start = process.cpuUsage()
  run()
  const { user, system } = process.cpuUsage(start)
  return (user + system) / 1000
}

export function benchGrowth() {
  console.log(`\nProcessor time for ten times the input, as a ratio; the best of ${ROUNDS} rounds`)
  for (const [name, size, prepare] of CASES) {
    const sizes = [size, size * 10]
    const rounds = Array.from({ length: ROUNDS }, () =>
      sizes.map((count) => processorMs(prepare(count))),
    )
    const [small, large] = sizes.map((_, side) => Math.min(...rounds.map((times) => times[side])))
    // Work that grows with the square of its input comes near 100.
    figure(`${name}, ${round(small)} to ${round(large)} ms`, large / small)
  }
}
