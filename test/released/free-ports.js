import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, readReleased, released } from './release.js'

const SPEC = 'e2e/consumers/consumers.spec.ts'
const FIXED_PORT = /^ +611[12],$/gm

/** The one change to the release's spec: its two fixed ports become ones that the system chooses. */
export default function freePorts() {
  const spec = readReleased(SPEC)
  if (spec.match(FIXED_PORT)?.length !== 2) throw new Error(`${SPEC} has not two fixed ports.`)
  const helper = `import { freePort } from ${JSON.stringify(join(ROOT, 'e2e/free-port'))}; `
  writeFileSync(released(SPEC), helper + spec.replace(FIXED_PORT, 'await freePort(),'))
}
