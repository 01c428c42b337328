import type { TextMode } from '../model/plan.js'

/** Any text mode as a LIKE pattern, in which the searched text's own `%`, `_` and `\` are literal. */
export function likePattern(mode: TextMode, pattern: string): string {
  if (mode === 'like') return pattern
  const escaped = pattern.replace(/[\\%_]/g, '\\$&')
  return `${mode === 'contains' || mode === 'endsWith' ? '%' : ''}${escaped}${mode === 'contains' || mode === 'startsWith' ? '%' : ''}`
}
