export interface Prop {
  name: string
  type: string
  isRequired: boolean
  about: string
}

export interface PropList {
  /** The component's doc comment, up to its example. */
  about: string
  props: Prop[]
}

const COMMENT = String.raw`\/\*\*((?:(?!\*\/)[^])*)\*\/\s*`

const proseOf = (comment = ''): string =>
  comment
    .split('@example')[0]!
    .replace(/^\s*\* ?/gm, '')
    .replace(/\s+/g, ' ')
    .trim()

/** The members of an interface, and those of any `…Options` that it extends. */
function membersOf(name: string, sources: readonly string[]): Prop[] {
  const declaration = new RegExp(
    String.raw`^export interface ${name}\b([^{]*)\{(?:\}|(.*?)^\})`,
    'ms',
  )
  const [, parents, body = ''] = sources.map((text) => declaration.exec(text)).find(Boolean) ?? []
  if (parents === undefined) throw new Error(`There is no interface ${name}.`)
  const members = body.matchAll(new RegExp(String.raw`^  (?:${COMMENT})?(\w+)(\??):? ?(.+)`, 'gm'))
  return [
    ...(parents.match(/\w+Options/g) ?? []).flatMap((parent) => membersOf(parent, sources)),
    ...[...members].map(([, comment, name, optional, type]) => ({
      name: name!,
      type: type!,
      isRequired: !optional,
      about: proseOf(comment),
    })),
  ]
}

/** Reads a component's comment and its `…Props` from formatted source, so that the page cannot drift from the code. */
export function readProps(name: string, sources: readonly string[]): PropList {
  const documented = new RegExp(String.raw`${COMMENT}export (?:const|function) ${name}\b`)
  return {
    about: proseOf(sources.map((text) => documented.exec(text)).find(Boolean)?.[1]),
    props: membersOf(`${name}Props`, sources),
  }
}
