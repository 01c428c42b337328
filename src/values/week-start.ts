// From CLDR 48. A table gives a server and every browser the same answer; Intl's week data does not.
const SUNDAY =
  /A[GS]|B[DRSTWZ]|C[AO]|D[MO]|ET|G[TU]|H[KN]|I[DLNS]|J[MP]|K[EHR]|LA|M[HMOTXZ]|N[IP]|P[AEHKRTY]|S[AGV]|T[HTW]|U[MS]|V[EI]|WS|YE|Z[AW]/
const SATURDAY = /AF|BH|D[JZ]|EG|I[QR]|JO|KW|LY|OM|QA|S[DY]/

/** The first day of the week where a locale is used. Sunday is 0. */
export function weekStartOf(locale: Intl.Locale): number {
  const { region = '' } = locale.maximize()
  return SUNDAY.test(region) ? 0 : SATURDAY.test(region) ? 6 : region === 'MV' ? 5 : 1
}
