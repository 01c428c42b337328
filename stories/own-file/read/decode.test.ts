import { expect, test } from 'vitest'
import { decodeFile } from './decode.js'

const TEXT = 'city,price\r\nZürich,5 €\r\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')
const bytes = (text) => Buffer.from(text, 'latin1')

test.each([
  ['UTF-8', Buffer.from(TEXT), 'utf-8'],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`), 'utf-8'],
  ['UTF-8 that ends in Ctrl-Z', Buffer.from(`${TEXT}\x1a`), 'utf-8'],
  ['UTF-16 with a mark', utf16(`\ufeff${TEXT}`), 'utf-16le'],
  ['UTF-16 with none', utf16(TEXT), 'utf-16le'],
  ['big-endian UTF-16 with a mark', utf16(`\ufeff${TEXT}`).swap16(), 'utf-16be'],
  ['big-endian UTF-16 with none', utf16(TEXT).swap16(), 'utf-16be'],
])('reads %s', (_, given, encoding) => {
  expect(decodeFile(given)).toEqual({ text: TEXT, encoding, notices: [] })
})

test('reads UTF-16 that has no mark and little ASCII', () => {
  const text = '都道府県\t県庁所在地\n東京都\t新宿区\n神奈川県\t横浜市\n'
  expect(decodeFile(utf16(text)).text).toBe(text)
  expect(decodeFile(Buffer.from(text)).text).toBe(text)
})

test('says that Windows-1252 is a guess, and shows a word to judge it by', () => {
  const { text, notices } = decodeFile(bytes('city,price\r\nZ\xfcrich,5 \x80\r\n'))
  expect(text).toBe(TEXT)
  expect(notices[0].text).toMatch(/Windows-1252 is a guess. If “Zürich” on line 2 looks wrong/)
})

test('takes the encoding that the person chose', () => {
  const given = bytes('city\n\xd0\xe8\xe3\xe0')
  expect(decodeFile(given, 'windows-1251')).toMatchObject({ text: 'city\nРига', notices: [] })
})

test('one stray byte does not spoil the rest of a UTF-8 file', () => {
  const { text, notices } = decodeFile(Buffer.concat([Buffer.from(TEXT), bytes('K\xf6ln')]))
  expect(text).toBe(`${TEXT}K\ufffdln`)
  expect(notices[0].text).toContain('on line 3')
})

test('warns of bytes that break the encoding that the file declares', () => {
  const { notices } = decodeFile(bytes('\xef\xbb\xbfcity\nBern\nK\xf6ln\n'))
  expect(notices[0].text).toContain('“K\ufffdln” on line 3')
})

test.each([
  ['PK\x03\x04\x14\0', /workbook, such as .xlsx/],
  ['\xd0\xcf\x11\xe0\xa1\xb1', /\.xls workbook/],
  ['\x1f\x8b\x08', /gzip/],
  ['%PDF-1.7', /PDF/],
  ['\xff\xfe\0\0a\0\0\0', /UTF-32/],
  ['\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01', /binary file/],
])('refuses %j', (start, message) => {
  expect(() => decodeFile(bytes(start))).toThrow(message)
})
