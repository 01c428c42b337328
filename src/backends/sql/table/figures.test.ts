import { columnsFromSchema, filterRows } from 'filterbar/core'
import { beforeAll, describe, expect, test } from 'vitest'
import { databases } from '../../../../test/databases'
import { useEngine } from '../../../../test/defined-table'

const HOUR = 3_600_000
// Across the night on which New York's clocks go forward.
const START = Date.parse('2026-02-25T03:30:00Z')
const rows = Array.from({ length: 90 }, (_, index) => {
  const instant = index % 11 === 0 ? null : START + index * 9 * HOUR
  const iso = instant && new Date(instant).toISOString()
  return {
    id: index + 1,
    org: index % 10 === 9 ? 'other' : 'acme',
    status: ['paid', 'open', 'lost'][index % 3],
    total: index % 10 === 9 ? 9000 : index % 7 === 0 ? null : ((index * 37) % 200) / 4 - 5,
    zoned: iso,
    plain: iso?.slice(0, -1).replace('T', ' ') ?? null,
    written: iso,
    seconds: instant && instant / 1000,
    day: iso?.slice(0, 10) ?? null,
  }
})
const TYPES = {
  id: 'integer',
  org: 'text',
  status: 'text',
  total: 'numeric',
  zoned: 'timestamptz',
  plain: 'timestamp',
  written: 'text',
  seconds: 'integer',
  day: 'date',
}
const moments = ['zoned', 'plain', 'written', 'seconds']
const schema = [
  { id: 'status', type: 'option' },
  { id: 'total', type: 'number' },
  ...moments.map((id) => ({ id, type: 'dateTime' })),
  { id: 'day', type: 'date' },
]
const fields = {
  zoned: { storage: 'timestamptz' },
  plain: { storage: 'timestamp' },
  written: { storage: 'iso' },
  seconds: { storage: 'epoch-s' },
  day: { storage: 'date' },
}
const ours = rows.filter(({ org }) => org === 'acme')

describe.each(databases)('$name', (engine) => {
  const opened = useEngine(engine)
  beforeAll(() => opened.database.fill('sales', TYPES, rows), 60_000)
  const ask = async (options, request, scope) =>
    (
      await opened
        .define('sales', schema, { fields, ...options })
        .query(request, { ...opened.inOrg('acme'), ...scope })
    ).body

  test('days that are ISO text have the figures of the same days as dates', async () => {
    await opened.database.fill('days', { id: 'integer', day: 'text' }, [
      ...ours,
      { id: 0, day: '2026-02-30' },
    ])
    const figures = { summaries: { day: ['min', 'max'] }, histograms: ['day'] }
    const request = { filters: '', timeZone: 'America/Los_Angeles' }
    const asText = opened.define('days', [{ id: 'day', type: 'date' }], {
      fields: { day: { storage: 'iso' } },
      ...figures,
    })
    const { summaries, histograms } = await ask(figures, request)
    expect((await asText.query(request)).body).toMatchObject({ summaries, histograms })
    // With no zone, both are in UTC.
    const inUtc = await ask(figures, { timeZone: 'UTC' })
    expect((await asText.query({})).body).toMatchObject({ summaries, histograms: inUtc.histograms })
  })

  test.runIf(engine.dialect === 'postgres')('money is summed, binned and sorted', async () => {
    await opened.database.fill('prices', { id: 'integer', total: 'money' }, ours)
    const figures = { summaries: { total: ['sum', 'avg', 'max'] }, histograms: ['total'] }
    const prices = opened.define('prices', [{ id: 'total', type: 'number' }], {
      fields: { total: { storage: 'money' } },
      ...figures,
    })
    const { rows, summaries, histograms } = await ask(figures, { sort: '-total' })
    expect((await prices.query({ sort: '-total' })).body).toMatchObject({
      rows,
      summaries,
      histograms,
    })
  })

  test('summaries are over all matching rows, inside where and the locks', async () => {
    const summaries = { total: ['sum', 'avg', 'min', 'max'], zoned: ['min', 'max'], day: ['max'] }
    const lockedFilters = [{ columnId: 'status', values: ['paid', 'open'] }]
    const body = await ask(
      { summaries },
      { filters: 'status:paid,lost', pageSize: 2 },
      { lockedFilters },
    )
    const paid = ours.filter(({ status }) => status === 'paid')
    const totals = paid.flatMap(({ total }) => total ?? [])
    const sum = totals.reduce((a, b) => a + b)
    const times = paid.flatMap(({ zoned }) => zoned ?? [])
    expect([body.total, body.summaries]).toEqual([
      paid.length,
      {
        total: {
          sum,
          avg: sum / totals.length,
          min: Math.min(...totals),
          max: Math.max(...totals),
        },
        zoned: { min: times[0], max: times.at(-1) },
        day: { max: times.at(-1).slice(0, 10) },
      },
    ])
  })

  test('with no rows a sum is 0, and the rest are null', async () => {
    const options = { summaries: { total: ['sum', 'avg', 'min'], zoned: ['max'] }, facets: [] }
    expect(await ask(options, { filters: 'status:none' })).toEqual({
      rows: [],
      total: 0,
      faceted: {},
      summaries: { total: { sum: 0, avg: null, min: null }, zoned: { max: null } },
    })
  })

  test('a page without counts has no figures, and is one statement', async () => {
    const body = await ask(
      { summaries: { total: ['sum'] }, histograms: ['total'] },
      { counts: false },
    )
    expect([Object.keys(body), opened.statements.length]).toEqual([['rows'], 1])
  })

  test('a number’s bins span the visible rows, and count under every condition but its own', async () => {
    const { histograms } = await ask(
      { histograms: ['total'] },
      { filters: 'status:paid total:>20' },
    )
    const bins = histograms.total
    const totals = ours.flatMap(({ status, total }) => (status === 'paid' ? (total ?? []) : []))
    expect(bins.map(({ count }) => count)).toEqual(
      bins.map(({ from, to }) => totals.filter((total) => total >= from && total < to).length),
    )
    expect(bins.reduce((sum, { count }) => sum + count, 0)).toBe(totals.length)
    expect(bins.slice(1).map(({ from }) => from)).toEqual(bins.slice(0, -1).map(({ to }) => to))
    expect(bins.at(-1).to).toBeLessThan(50)
  })

  test.each(['America/New_York', 'Asia/Kathmandu'])(
    'in %s a date’s bins are days, each with the rows that a filter on that day gives',
    async (timeZone) => {
      const { histograms } = await ask(
        { histograms: [...moments, 'day'] },
        { filters: 'status:paid', timeZone },
      )
      const clock = new Intl.DateTimeFormat('sv', {
        timeZone,
        dateStyle: 'short',
        timeStyle: 'short',
      })
      const paid = ours.filter(({ status }) => status === 'paid')
      for (const [id, bins] of Object.entries(histograms)) {
        const columnId = id === 'day' ? 'day' : 'zoned'
        const rowsOn = (day) =>
          filterRows(
            paid,
            [{ columnId, operator: 'is', values: [day] }],
            columnsFromSchema(schema),
            { timeZone },
          )
        const starts = bins.map(({ from }) => clock.format(new Date(from)).split(' '))
        expect(new Set(starts.map(([, time]) => time)), id).toEqual(new Set(['00:00']))
        expect(
          bins.map(({ count }) => count),
          id,
        ).toEqual(starts.map(([day]) => rowsOn(day).length))
        expect(
          bins.reduce((sum, { count }) => sum + count, 0),
          id,
        ).toBe(paid.filter(({ day }) => day).length)
      }
      expect(Object.keys(histograms)).toHaveLength(5)
    },
  )

  test('no cells give no bins, and one value gives one', async () => {
    const options = { histograms: ['total', 'zoned', 'day'] }
    expect((await ask(options, {}, opened.inOrg('nobody'))).histograms).toEqual({
      total: [],
      zoned: [],
      day: [],
    })
    expect((await ask(options, {}, opened.inOrg('other'))).histograms.total).toEqual([
      { from: 9000, to: 9001, count: 9 },
    ])
  })

  test.each([
    [{ summaries: { status: ['sum'] } }, /"status" is of type option.*summaries/],
    [{ summaries: { total: ['median'] } }, /\["median"\] in summaries.*sum, avg, min, max/],
    [{ summaries: { total: 'sum' } }, /Give a list/],
    [{ summaries: { day: ['sum'] } }, /any of: min, max/],
    [{ histograms: ['totl'] }, /Did you mean "total"/],
    [
      {
        histograms: ['total'],
        fields: { ...fields, total: { join: { table: 'x', key: 'k', value: 'v' } } },
      },
      /has a join/,
    ],
    [{ sortOrder: { status: 'declared' } }, /declares no options/],
    [{ sortOrder: { total: 'caseless' } }, /has no case/],
    [{ sortOrder: { status: 'natural' } }, /Use "declared" or "caseless"/],
  ])('a mistake throws when the table is defined: %j', (options, message) => {
    expect(() => opened.define('sales', schema, { fields, ...options })).toThrow(message)
  })

  test('a scope adds to the table’s own conditions, and cannot lift them', async () => {
    const own = {
      where: "status = 'paid'",
      lockedFilters: [{ columnId: 'total', operator: 'is greater than', values: [20] }],
    }
    const wanted = ours.filter(({ status, total }) => status === 'paid' && total > 20)
    expect((await ask(own, {}, { lockedFilters: [] })).total).toBe(wanted.length)
  })

  test.each([
    [null, /scope as/],
    ['org = 1', /scope as/],
    [{ sql: 'org = 1' }, /scope as/],
    [[{ columnId: 'status', values: ['paid'] }], /scope as/],
    [{ lockedFilter: [] }, /Did you mean "lockedFilters"/],
    [{ filters: [] }, /not in filters/],
    [{ org: 1 }, /scope as.*no use for "org"/],
    [{ org: undefined }, /no use for "org"/],
    [{ join_where: { owner: 'org = 1' } }, /Did you mean "joinWhere"/],
    [{ timezone: 'Asia/Tokyo' }, /Did you mean "timeZone"/],
    [{ where: null }, /where must be/],
    [{ where: false }, /where must be/],
    [{ where: 0 }, /where must be/],
    [{ where: '' }, /where is empty/],
    [{ lockedFilters: null }, /not a list/],
  ])('a scope that cannot narrow throws: %j', async (scope, message) => {
    const table = opened.define('sales', schema, { fields })
    for (const method of ['query', 'export', 'matching'])
      await expect(table[method]({ filters: 'status:paid' }, scope)).rejects.toThrow(message)
    expect(opened.statements).toEqual([])
  })

  test('statements go one at a time, unless the table is parallel', async () => {
    async function mostAtOnce(parallel) {
      let [running, most, last] = [0, 0, Promise.resolve()]
      function query(...statement) {
        most = Math.max(most, ++running)
        last = last.then(() => opened.database.run(...statement)).finally(() => running--)
        return last
      }
      await ask({ query, parallel, summaries: { total: ['sum'] }, histograms: ['day'] }, {})
      return most
    }
    expect([await mostAtOnce(undefined), await mostAtOnce(true)]).toEqual([1, 4])
  })

  test('a table describes itself on request', async () => {
    const options = { sortable: ['total'], remoteOptions: ['status'] }
    const plain = { sortable: ['total'], remoteOptions: ['status'] }
    expect((await ask(options, { describe: 'table' })).description).toEqual(plain)
    expect((await ask(options, { describe: 'columns' })).description).toMatchObject({
      ...plain,
      columns: schema,
    })
    expect(
      (await ask({ ...options, sendColumns: false }, { describe: 'columns' })).description,
    ).toEqual(plain)
  })
})
