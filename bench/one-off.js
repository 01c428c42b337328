import assert from 'node:assert/strict'
import { filter } from 'filterbar/rows'
import sift from 'sift'
import { figure, median, round, timed } from './report.js'
import { issueTable } from './workloads.js'

const numeric = { status: { $in: ['todo', 'doing'] }, points: { $gte: 20, $lte: 70 } }

const nested = {
  'team.lead.name': { $ne: 'user7' },
  'team.stage': { $nin: ['done', 'canceled'] },
  labels: { $size: 2 },
  'team.budget': { $exists: true },
}

const withTeam = (row) => ({
  ...row,
  team: {
    lead: { name: row.assignee },
    stage: row.status,
    ...(row.points > 9 && { budget: row.points }),
  },
})

const CASES = {
  'options and a range': {
    ours: numeric,
    sift: numeric,
    loop: (rows) =>
      rows.filter(
        (row) =>
          (row.status === 'todo' || row.status === 'doing') && row.points >= 20 && row.points <= 70,
      ),
  },
  'the same and a search': {
    ours: { ...numeric, title: { $contains: 'crash' } },
    sift: { ...numeric, title: /crash/i },
    loop: (rows) =>
      rows.filter(
        (row) =>
          (row.status === 'todo' || row.status === 'doing') &&
          row.points >= 20 &&
          row.points <= 70 &&
          row.title.toLowerCase().includes('crash'),
      ),
  },
  'a list member or an option': {
    ours: { $or: [{ labels: 'label3' }, { assignee: 'user7' }] },
    sift: { $or: [{ labels: 'label3' }, { assignee: 'user7' }] },
    loop: (rows) => rows.filter((row) => row.labels.includes('label3') || row.assignee === 'user7'),
  },
  'nested paths and rarer operators': {
    ours: nested,
    sift: nested,
    loop: (rows) =>
      rows.filter(
        ({ team, labels }) =>
          team.lead.name !== 'user7' &&
          !['done', 'canceled'].includes(team.stage) &&
          labels.length === 2 &&
          team.budget !== undefined,
      ),
  },
}

export function benchOneOff() {
  const { rows: flatRows, name: table } = issueTable(100_000)
  const nestedRows = JSON.parse(JSON.stringify(flatRows.map(withTeam)))
  console.log(`\nfilter(rows, expression) on ${table}, compiling included; median of 31 runs`)
  for (const [name, { ours, sift: query, loop }] of Object.entries(CASES)) {
    const rows = ours === nested ? nestedRows : flatRows
    const contenders = [() => filter(rows, ours), () => rows.filter(sift(query)), () => loop(rows)]
    for (const run of contenders) assert.deepEqual(run(), loop(rows))
    const samples = Array.from({ length: 31 }, () => contenders.map((run) => timed(run).ms))
    const [oursMs, siftMs, loopMs] = contenders.map((_, index) =>
      median(samples.map((sample) => sample[index])),
    )
    console.log(
      `${name}: ours ${round(oursMs)} ms, sift ${round(siftMs)} ms, loop ${round(loopMs)} ms`,
    )
    figure('  against sift', siftMs / oursMs)
    figure('  of the loop’s time', oursMs / loopMs)
  }
}
