// Some spreadsheets trim a cell first, and some take the full-width signs too.
const FORMULA_START = /^[\t\r]|^\s*[=+\-@＝＋－＠]/

const ONLY_SIGNS = /^ *[+-]+ *$/
// The digits may be grouped, and have an exponent, a currency or a percent sign.
const SIGNED_NUMBER =
  /^ *[+-](\p{Sc}\p{Zs}?)?((\d{1,3}([,.'’\p{Zs}]\d{2,3})+|\d+)([.,]\d*)?|[.,]\d+)([eE][+-]?\d+)?(\p{Zs}?[%\p{Sc}])? *$/u
// Two numbers with no operator between them make no formula. `+1-555-0100` would be worked out.
const PHONE_NUMBER = /^ *\+(?=.*\d\)? \(?\d)[\d ()./-]+$/

const HARMLESS = [ONLY_SIGNS, SIGNED_NUMBER, PHONE_NUMBER]

export const mayRunAsFormula = (text: string): boolean =>
  FORMULA_START.test(text) && !HARMLESS.some((pattern) => pattern.test(text))

/** Puts an apostrophe before text that a spreadsheet would run. */
export const guardCell = (text: string): string => (mayRunAsFormula(text) ? `'${text}` : text)
