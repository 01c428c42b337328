// Throwaway OpenSearch nodes on loopback, from the conda environment at OPENSEARCH_PREFIX.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'

// OpenSearch will not run as root.
const NOBODY = 65534
const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {}
const PATIENCE = 300_000

/** A short test gains nothing from the optimising compiler, or from a collector with threads of its own. */
const QUICK_JVM = ['-Xms512m', '-Xmx512m', '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC']

function writeConfig(folder, home, name, names, jvm) {
  fs.cpSync(join(home, 'config'), folder, { recursive: true })
  const usual = fs
    .readFileSync(join(folder, 'jvm.options'), 'utf8')
    .split('\n')
    .filter((line) => !/Xm[sx]|logs\/|UseG1GC|HeapDump/.test(line))
  fs.writeFileSync(join(folder, 'jvm.options'), [...usual, ...jvm].join('\n'))
  const settings = {
    'node.name': name,
    'path.data': join(folder, 'data'),
    'path.logs': folder,
    'network.host': '127.0.0.1',
    'http.port': 0,
    'transport.port': 0,
    'node.portsfile': true,
    // The nodes learn each other's ports from a file, once all have one.
    'discovery.seed_providers': 'file',
    'discovery.initial_state_timeout': '0s',
    'cluster.initial_cluster_manager_nodes': names,
    'cluster.routing.allocation.disk.threshold_enabled': false,
  }
  fs.writeFileSync(join(folder, 'opensearch.yml'), JSON.stringify(settings))
  if (user.uid) execFileSync('chown', ['-R', `${NOBODY}:${NOBODY}`, folder])
}

function startNode(root, name, names, jvm) {
  const prefix = process.env.OPENSEARCH_PREFIX
  const home = join(prefix, 'libexec/opensearch')
  const folder = join(root, name)
  writeConfig(folder, home, name, names, jvm)
  const output = fs.openSync(join(folder, 'output'), 'w')
  const child = spawn(join(home, 'bin/opensearch'), {
    ...user,
    cwd: folder,
    stdio: ['ignore', output, output],
    env: {
      PATH: process.env.PATH,
      OPENSEARCH_JAVA_HOME: join(prefix, 'lib/jvm'),
      OPENSEARCH_PATH_CONF: folder,
      OPENSEARCH_TMPDIR: folder,
    },
  })
  return { name, folder, child, ended: once(child, 'exit') }
}

async function addressOf({ folder, child }, kind) {
  const file = join(folder, `${kind}.ports`)
  for (const start = Date.now(); !fs.existsSync(file); await pause(200)) {
    if (child.exitCode === null && Date.now() - start < PATIENCE) continue
    throw new Error(`OpenSearch did not start:\n${fs.readFileSync(join(folder, 'output'))}`)
  }
  return fs.readFileSync(file, 'utf8').trim()
}

async function untilJoined(url, size) {
  const health = `${url}/_cluster/health?wait_for_nodes=${size}&timeout=120s&cluster_manager_timeout=120s`
  const response = await fetch(health)
  if (!response.ok) throw new Error(`The nodes formed no cluster: ${await response.text()}`)
}

/** Gives each node's `name`, `url` and `pid`, and a function that ends them all. */
export async function startCluster(size, jvm = QUICK_JVM) {
  const root = fs.mkdtempSync(join(tmpdir(), 'filterbar-opensearch.'))
  fs.chmodSync(root, 0o755)
  const names = Array.from({ length: size }, (_, place) => `node${place}`)
  const started = names.map((name) => startNode(root, name, names, jvm))
  const kill = () => started.map(({ child }) => child.kill('SIGKILL'))
  process.once('exit', kill)
  async function stop() {
    kill()
    await Promise.all(started.map(({ ended }) => ended))
    fs.rmSync(root, { recursive: true, force: true })
  }
  try {
    const addresses = (kind) => Promise.all(started.map((node) => addressOf(node, kind)))
    const seeds = (await addresses('transport')).join('\n')
    for (const { folder } of started) fs.writeFileSync(join(folder, 'unicast_hosts.txt'), seeds)
    const urls = (await addresses('http')).map((address) => `http://${address}`)
    await Promise.all(urls.map((url) => untilJoined(url, size)))
    const nodes = started.map(({ name, child }, i) => ({ name, url: urls[i], pid: child.pid }))
    return { nodes, stop }
  } catch (error) {
    await stop()
    throw error
  }
}
