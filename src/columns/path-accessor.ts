function property(owner: unknown, key: string): unknown {
  if (owner === null || owner === undefined) return undefined
  // Getters of a class count, but a row has no `constructor` column unless it says so.
  if (key in Object.prototype && !Object.hasOwn(owner, key)) return undefined
  return (owner as Record<string, unknown>)[key]
}

/** Reads the key `path`, or failing that, follows its dots. */
export function pathAccessor(path: string): (row: unknown) => unknown {
  const keys = path.split('.')
  if (keys.length === 1) return (row) => property(row, path)
  return (row) => property(row, path) ?? keys.reduce(property, row)
}

/** The type at a dotted path, or `never`. It walks the path, so a row may refer to itself. */
export type PathValue<TRow, TPath extends string> = TRow extends null | undefined
  ? never
  : TPath extends keyof TRow
    ? TRow[TPath]
    : TPath extends `${infer THead}.${infer TRest}`
      ? THead extends keyof TRow
        ? PathValue<TRow[THead], TRest>
        : never
      : never
