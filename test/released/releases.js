/**
 * The releases that today's package is held to, oldest first. A new one needs its `version`, its
 * `commit`, and the version of its `foldText`. The other keys say where an old one differs.
 */
export const RELEASES = [
  {
    version: '0.1',
    commit: '92bbd7700f8f96da8e3975bcaf8c2bbc85941633',
    fold: 1,
    viteConfig: 'vite.lib.config.js',
    // 0.2 has these apps with the same source, and puts them through the same steps and more.
    appsInNext: ['next', 'vite'],
    // It refused these at once. Now `.cells()` may follow, so `.build()` refuses them without it.
    typeErrors: [
      "columns.tsx: Unused '@ts-expect-error' directive. // @ts-expect-error text is not a number",
      "columns.tsx: Unused '@ts-expect-error' directive. // @ts-expect-error one option is not a list",
    ],
    // An OR group that is left alone in a state now stays inside an `and`, or it would read as "match any".
    parsesBareOr: true,
  },
  { version: '0.2', commit: '15b394548671ba3013fce433cc74da8b578f7be7', fold: 2 },
]
