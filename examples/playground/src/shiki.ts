import {createHighlighterCore, guessEmbeddedLanguages, type HighlighterCore, stringifyTokenStyle} from 'shiki/core'
import {createJavaScriptRegexEngine} from 'shiki/engine/javascript'
import {type BundledLanguage, bundledLanguages} from 'shiki/langs'
import dark from 'shiki/themes/github-dark-default.mjs'
import light from 'shiki/themes/github-light-high-contrast.mjs'

export interface Token {
  content: string
  offset: number
  /** Sets `--shiki-light`, `--shiki-dark` and their like. It comes from the themes, never from the text. */
  style: string
}

export const highlighter: HighlighterCore = await createHighlighterCore({
  themes: [light, dark],
  // `forgiving` skips a pattern that this browser cannot compile.
  engine: createJavaScriptRegexEngine({forgiving: true})
})

/** The tokens of each line, in the colours of `yamd --standalone`. Nothing if the language has no grammar. */
export async function tokenize(code: string, lang: string): Promise<Token[][] | undefined> {
  await loadGrammars([lang, ...guessEmbeddedLanguages(code, lang)])
  if (!isLoaded(lang)) return

  const {tokens} = highlighter.codeToTokens(code, {
    lang,
    themes: {light, dark},
    defaultColor: false,
    // The themes' comments are too faint on a marked line.
    colorReplacements: {'#66707b': '#57606a', '#8b949e': '#9da7b3'},
    // Some patterns take quadratic time in the length of a line.
    tokenizeMaxLineLength: 2000,
    // The first line also pays for compiling the patterns, which can pass the default limit.
    tokenizeTimeLimit: 5000
  })
  return tokens.map((line) =>
    line.map(({content, offset, htmlStyle = {}}) => ({content, offset, style: stringifyTokenStyle(htmlStyle)}))
  )
}

/** Each grammar is a file of its own. If one cannot be fetched, its code stays plain. */
async function loadGrammars(names: string[]): Promise<void> {
  const missing = names.filter(isBundled).filter((name) => !isLoaded(name))
  await Promise.allSettled(missing.map((name) => highlighter.loadLanguage(bundledLanguages[name])))
}

function isBundled(name: string): name is BundledLanguage {
  return Object.hasOwn(bundledLanguages, name)
}

function isLoaded(name: string): boolean {
  return highlighter.getLoadedLanguages().includes(name)
}
