// From CLDR 48. A table gives a server and every browser the same answer; Intl's week data does not.
const REGIONS_BY_FIRST_DAY: [number, string][] = [
  [
    0,
    'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW',
  ],
  [5, 'MV'],
  [6, 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY'],
]

/** The first day of the week where a locale is used. Sunday is 0. */
export function weekStartOf(locale: string): number {
  const { region = '' } = new Intl.Locale(locale).maximize()
  return REGIONS_BY_FIRST_DAY.find(([, regions]) => regions.split(' ').includes(region))?.[0] ?? 1
}
