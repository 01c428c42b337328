import { expect, test } from 'vitest'
import { weekStartOf } from './week-start'

test('the regions whose week does not start on Monday are those of CLDR 48', () => {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ']
  const regions = letters
    .flatMap((first) => letters.map((second) => first + second))
    // Former codes are aliases of today's.
    .filter((region) => new Intl.Locale(`en-${region}`).maximize().region === region)
  const startingOn = (day) =>
    regions.filter((region) => weekStartOf(new Intl.Locale(`en-${region}`)) === day).join(' ')
  expect(startingOn(0)).toBe(
    'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW',
  )
  expect(startingOn(5)).toBe('MV')
  expect(startingOn(6)).toBe('AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY')
})
