import grammars from 'rehype-yamd/grammars'
import type {LanguageRegistration} from 'shiki/core'
import markdown from 'shiki/langs/markdown.mjs'
import {highlighter, tokenize} from './shiki.js'
import type {State} from './state.js'

export interface ColorRange {
  from: number
  to: number
  style: string
}

/** The text is coloured anew after each edit, so only this many characters of it are. */
const maxLength = 100_000

// Shiki compiles a grammar again when one of these languages arrives. YAMD's fences need that as markdown's do.
const embeddedLangsLazy = markdown.flatMap((grammar) => grammar.embeddedLangsLazy ?? [])
const ours = grammars.map((grammar) => (grammar.injectTo ? grammar : {...grammar, embeddedLangsLazy}))
highlighter.loadLanguageSync([...markdown, ...(ours as LanguageRegistration[])])

/** The colours of the editor's text, from the grammars that the VS Code extension uses too. */
export async function colorSource({dialect, text}: State): Promise<ColorRange[]> {
  const lines = (await tokenize(text.slice(0, maxLength), dialect)) ?? []
  return lines
    .flat()
    .filter(({content, style}) => content && style)
    .map(({content, offset, style}) => ({from: offset, to: offset + content.length, style}))
}
