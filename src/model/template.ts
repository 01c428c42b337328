/** Fills the `{name}` placeholders of a message. Filled-in text is never read as a template. */
export function fill(template: string, params: Record<string, string | number>): string {
  return template.replace(/\{(\w+)\}/g, (placeholder, name) => String(params[name] ?? placeholder))
}
