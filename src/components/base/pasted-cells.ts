// A spreadsheet quotes a cell that holds a tab or a line break.
const CELL = /"((?:[^"\t\r\n]|"")*[\t\r\n](?:[^"]|"")*)"(?=[\t\r\n]|$)|[^\t\r\n]+/g

/** The lines or cells of pasted text, without the blank ones. */
export function pastedCells(text: string): string[] {
  return [...text.matchAll(CELL)]
    .map(([cell, quoted]) => (quoted?.replaceAll('""', '"').replace(/\s+/g, ' ') ?? cell).trim())
    .filter(Boolean)
}
