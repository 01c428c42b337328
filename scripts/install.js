// Installs the dependencies unless they are those of the current lockfile. It must run without any.
import { execSync } from 'node:child_process'
import { existsSync, statSync } from 'node:fs'

const installed = 'node_modules/.package-lock.json'
const isCurrent =
  existsSync(installed) &&
  statSync(installed).mtimeMs >= statSync('package-lock.json').mtimeMs - 1000

if (!isCurrent) execSync('npm ci --include=dev', { stdio: 'inherit' })
