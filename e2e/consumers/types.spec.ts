import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '../support'
import { install } from './apps'

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
const entryPoints = Object.keys(exports)
  .filter((path) => exports[path].default?.endsWith('.js'))
  .map((path) => `filterbar${path.slice(1)}`)

// An import with no types fails by itself. One that has become `any` fails by the unused directive.
const EVERY_IMPORT = [
  "import 'filterbar/styles.css'",
  ...entryPoints.flatMap((name, index) => [
    `import * as entry${index} from '${name}'`,
    '// @ts-expect-error',
    `entry${index}.noSuchExport`,
  ]),
].join('\n')

test('TypeScript 5: every entry point has types under node10 and node16, in an app with zod 3', () => {
  const { cwd, run } = install('types')
  for (const name of ['imports.ts', 'imports.mts']) writeFileSync(join(cwd, name), EVERY_IMPORT)
  const tsc =
    'npx tsc --strict --skipLibCheck --noUncheckedSideEffectImports --target es2022 --outDir out'
  run(`${tsc} --module commonjs --moduleResolution node10 imports.ts server.ts`)
  // With no "type" in package.json, a .ts file is CommonJS.
  run(`${tsc} --module node16 imports.ts imports.mts server.ts`)
  expect(JSON.parse(run('node out/server.js'))).toEqual({
    rows: [{ points: 8 }],
    mistake: expect.stringContaining(
      'give the field z.unknown() and pass its value to parseFilters',
    ),
  })
})
