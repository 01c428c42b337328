import { describe, expect, test } from 'vitest'
import { readFile } from './read-file.js'

const read = (text, settings, checkpoint) =>
  readFile(new File([text], 'a.csv'), settings, checkpoint)
const said = ({ notices }) => notices.map(({ text }) => text).join('\n')
const CITIES = [
  { city: 'Bern', stops: '4' },
  { city: 'Oslo', stops: '12' },
]

test.each([
  'city,stops\nBern,4\nOslo,12',
  'city;stops\r\nBern;4\r\nOslo;12\r\n',
  'city\tstops\rBern\t4\rOslo\t12\r',
  'city|stops\r\nBern|4\nOslo|12\r',
  'sep=:\r\ncity:stops\r\nBern:4\r\nOslo:12\r\n',
  '"city", "stops"\n"Bern", "4"\n"Oslo", "12"\n',
  ' city ,stops,\nBern,4,\nOslo,12,,\n',
])('reads %j with nothing to report', async (text) => {
  const { rows, notices } = await read(text)
  expect({ rows, notices }).toEqual({ rows: CITIES, notices: [] })
})

test.each([
  ['Trams\ncity,stops\nBern,4\nOslo,12', 'Skipped 1 line above the header: “Trams”.'],
  ['Trams;\ncity;stops\nBern;4\nOslo;12', 'above the header: “Trams”'],
  ['Trams, by city\nMay 2026\n\ncity;stops\nBern;4\nOslo;12', '“Trams, by city” and “May 2026”'],
  ['# Trams, by city\ncity,stops\nBern,4\nOslo,12', '1 line above the header'],
  ['Trams, by city\n\ncity,stops\nBern,4\nOslo,12', '1 line above the header'],
  ['\ncity,stops\n,\nBern,4\n  \nOslo,12', 'Skipped 3 blank rows.'],
  ['city,stops\nBern,4\ncity,stops\nOslo,12', 'where it repeats, on line 3.'],
  ['"city",stops\nBern,4\n\ufeff"city",stops\nOslo,12', 'where it repeats, on line 3.'],
])('reads %j and says what it skipped', async (text, notice) => {
  const table = await read(text)
  expect(table.rows).toEqual(CITIES)
  expect(said(table)).toContain(notice)
})

test.each(['CITY,Stops', 'stops,city', 'city,stops,lines'])(
  'warns of the row %s, which looks like the header of another file',
  async (row) => {
    const table = await read(`city,stops\nBern,4\nOslo,12\n${row}\nRiga,7`)
    expect(table.rows).toHaveLength(4)
    expect(said(table)).toContain('looks like another header as a row, on line 4.')
  },
)

test('keeps the text of cells', async () => {
  const { rows } = await read('a;b\r\n"x;\r\ny\rz\n""q""";1,5\r\n 007 ;27" wide\r\n')
  expect(rows).toEqual([
    { a: 'x;\r\ny\rz\n"q"', b: '1,5' },
    { a: ' 007 ', b: '27" wide' },
  ])
})

test.each([
  ['city\nBern\ncity', ['Bern', 'city']],
  ['price\n1,5\n2,25\n3', ['1,5', '2,25', '3']],
  ['place\nParis, France\nRome, Italy', ['Paris, France', 'Rome, Italy']],
  ['place\n"Paris, France"\nRome\nOslo', ['Paris, France', 'Rome', 'Oslo']],
  ['tags\nred;blue\ngreen;red\nblue', ['red;blue', 'green;red', 'blue']],
])('reads %j as one column', async (text, cells) => {
  const table = await read(text)
  expect(table.rows.map(Object.values)).toEqual(cells.map((cell) => [cell]))
  expect(said(table).includes('Read as one column')).toBe(/[,;]/.test(text))
})

describe('headings', () => {
  test('each column gets a name of its own', async () => {
    const table = await read('a,a,,a (2),*,__proto__,2020\n1,2,3,4,5,6,7')
    expect(table.headings).toEqual([
      'a',
      'a (3)',
      'Column 3',
      'a (2)',
      'Column 5 (*)',
      '__proto__',
      '2020',
    ])
    expect(table.headings.map((heading) => table.rows[0][heading]).join('')).toBe('1234567')
    expect(said(table)).toContain('“a” to “a (3)”, a blank heading to “Column 3” and “*” to')
  })

  test.each([
    [',stops\nBern,4\nOslo,12', ['Column 1', 'stops']],
    ['city,\nBern,4\nOslo,12', ['city', 'Column 2']],
  ])('the header of %j is no title', async (text, headings) => {
    expect(await read(text)).toMatchObject({ headings, rows: { length: 2 } })
  })

  test('a row of words after a blank row is not the header', async () => {
    const table = await read('city,stops\nRome,n/a\n\nRiga,none\nBern,4\nOslo,12')
    expect(table).toMatchObject({ headings: ['city', 'stops'], rows: { length: 4 } })
  })

  test('a first line that looks like data can be read as data', async () => {
    const [notice] = (await read('Bern,4\nOslo,12')).notices
    expect(notice.text).toContain('looks like data')
    const { rows } = await read('Bern,4\nOslo,12', notice.remedies[0].settings)
    expect(rows[0]).toEqual({ 'Column 1': 'Bern', 'Column 2': '4' })
  })
})

test('keeps ragged rows whole, and names their lines', async () => {
  const table = await read('a,b\n"x\ny",1\nshort\nlong,2,extra\nz,3')
  expect(table.rows.map(Object.values)).toEqual([
    ['x\ny', '1', ''],
    ['short', '', ''],
    ['long', '2', 'extra'],
    ['z', '3', ''],
  ])
  expect(said(table)).toMatch(/Too many cells on line 5\..*\nToo few cells on line 4\./)
})

test.each([
  ['city,stops\nBern,4\nOslo,12\nTotal,16', 'a total as a row, on line 4'],
  ['city,stops\n,count\nBern,4\nOslo,12', 'line 2 as a row, but it looks like units'],
  ['city,stops\nBern,4\nOslo,12\nSource: timetables', 'Too few cells on line 4'],
])('keeps the odd row of %j until it is told not to', async (text, warning) => {
  const table = await read(text)
  expect(table.rows).toHaveLength(3)
  expect(said(table)).toContain(warning)
  const mended = await read(text, table.notices[0].remedies[0].settings)
  expect(mended.rows).toEqual(CITIES)
  expect(said(mended)).toMatch(/^Left out line \d\.$/)
})

test.each(['"open', '"Big" Co'])('refuses the cell %s, and offers a way on', async (cell) => {
  const text = `a,b\nx,1\n${cell},2\nz,3\n`
  const refusal = await read(text).catch((error) => error)
  expect(refusal.message).toContain('line 3 has a quote')
  const { rows } = await read(text, refusal.remedies[0].settings)
  expect(rows.map(({ a }) => a)).toEqual(['x', cell, 'z'])
})

test.each([
  [' \n', /is empty/],
  [',,\n,,', /only empty cells/],
  ['<?xml version="1.0"?><Workbook/>', /HTML or XML/],
  [Array.from({ length: 1001 }, (_, index) => `c${index}`).join(), /1001 columns/],
])('refuses what is no table (%#)', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message)
})

test('rows and line numbers are right wherever a slice ends', async () => {
  const row = '"a""\r\nb", "c,"\r\n'
  const count = 6
  for (let shift = 0; shift < row.length; shift++) {
    const table = await read(`x,y${' '.repeat(2 ** 18 - 50 + shift)}\r\n${row.repeat(count)}last`)
    const texts = table.rows.map((cells) => Object.values(cells).join('|'))
    expect(texts.length).toBe(count + 1)
    expect([...new Set(texts)]).toEqual(['a"\r\nb|c,', 'last|'])
    expect(table.notices).toEqual([
      expect.objectContaining({ text: expect.stringContaining(`line ${2 * count + 2}.`) }),
    ])
  }
})

test('reports progress, and stops when the checkpoint throws', async () => {
  const text = `a,b\n${'some text,123456\n'.repeat(50_000)}`
  const shares = []
  await read(text, {}, async (share) => shares.push(share))
  expect(shares.length).toBeGreaterThan(5)
  expect(shares).toEqual(shares.toSorted((a, b) => a - b))
  const stopHalfWay = async (share) => {
    if (share > 0.5) throw new Error('stopped')
  }
  await expect(read(text, {}, stopHalfWay)).rejects.toThrow('stopped')
})

test.each([
  ['Bericht;;;Stand: 01.03.2026', 'a;b;c;d\nx;1;2;3\ny;4;5;6'],
  ['Bericht;;;Stand: 01.03.2026', 'a;b;c;d\nw;x;y;z\nz;y;x;w'],
  ['Bericht;;;Stand: 01.03.2026', 'a;2024;2025;2026\nx;1;2;3\ny;4;5;6'],
  ['Report;;2026-03-01', 'a;b;c\nx;y;z\nz;y;x'],
  ['Bericht;;Stand:;01.03.2026', 'a;b;c;d\nx;1;2;3\ny;4;5;6'],
  ['Report;Sales;;Printed 1-Mar-26', 'a;b;c;d\nx;1;2;3\ny;4;5;6'],
  ['Report;;As of March 1, 2026', 'a;b;c\nx;y;z\nz;y;x'],
  ['Rapport;;Édité le 1er février 2026', 'a;b;c\nx;y;z\nz;y;x'],
  ['Report;;;Page 1', 'a;b;c;d\nx;1;2;3\ny;4;5;6'],
])('%j is a title above %j', async (title, text) => {
  const table = await read(`${title}\n${text}`)
  expect(table.rows).toEqual((await read(text)).rows)
  expect(said(table)).toContain(`above the header: “${title.replace(/;+/g, ' ')}”`)
})

test.each(['city;;;note', 'city;;;01.03.2026'])('%j over data is a header', async (header) => {
  const table = await read(`${header}\nx;1;2;3\ny;4;5;6`)
  expect(table.settings.headerLine).toBe(1)
})

test.each([';01.03.2026;02.03.2026', 'name;;01.03.2026;02.03.2026', ';team;01.03.2026'])(
  '%j over words is a header',
  async (header) => {
    const row = header.replace(/[^;]+|^/g, 'x').replace(';;', ';x;')
    expect((await read([header, row, `y${row}`].join('\n'))).settings.headerLine).toBe(1)
  },
)

test.each([
  ['Gesamtsumme', true],
  ['Summe gesamt:', true],
  ['Zwischensumme', true],
  ['Total général', true],
  ['Totale complessivo', true],
  ['Eindtotaal', true],
  ['Razem', true],
  ['ВСЕГО', true],
  ['総計', true],
  ['Total Recall', false],
  ['Summer', false],
])('whether %j names a total: %j', async (name, isTotal) => {
  const table = await read(`city;stops\nBern;4\n${name};4`)
  expect(said(table).includes('looks like a total')).toBe(isTotal)
})

test.each([
  ['Total;;CHF 7.00', true],
  ['Summe;;7 EUR', true],
  ['Razem;;7,00 zł', true],
  ['Total TTC;;7,00', true],
  ['Summe netto;;7,00', true],
  ['Total (2 items);;7', true],
  ['Bern Total;;7', true],
  ['Total Energies;Paris;7', false],
  ['Total Energies;Paris;', false],
  ['Summer sale;;7', false],
])('whether the row %j is a total: %j', async (row, isTotal) => {
  const table = await read(`name;city;sum\nAda;Bern;4\nBo;Oslo;3\n${row}`)
  expect(said(table).includes('looks like a total')).toBe(isTotal)
})
