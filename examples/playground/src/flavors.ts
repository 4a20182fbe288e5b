import type {Options} from 'remark-yamd'

export type Flavor = NonNullable<Options['flavor']>

/** The menu's label for each flavor. A flavor that is missing here fails the type check. */
export const flavors: Record<Flavor, string> = {
  chat: 'Chat',
  docusaurus: 'Docusaurus',
  jekyll: 'Jekyll',
  mkdocs: 'MkDocs',
  obsidian: 'Obsidian',
  pandoc: 'Pandoc',
  starlight: 'Starlight',
  vitepress: 'VitePress'
}

export function toFlavor(value: unknown): Flavor | undefined {
  return typeof value === 'string' && Object.hasOwn(flavors, value) ? (value as Flavor) : undefined
}
