import {
  type BundledLanguage,
  bundledLanguages,
  createHighlighter,
  createOnigurumaEngine,
  guessEmbeddedLanguages,
  type Highlighter,
  stringifyTokenStyle
} from 'shiki'
import {withSharedPatterns} from './engine.js'

export interface Token {
  content: string
  style: string
}

const themes = {light: 'github-light-high-contrast', dark: 'github-dark-default'} as const

// The themes' comments are too faint on a marked line.
const colorReplacements = {[themes.light]: {'#66707b': '#57606a'}, [themes.dark]: {'#8b949e': '#9da7b3'}}

/** Shiki's own shorthands would load the themes again for each block. */
let shared: Promise<Highlighter> | undefined

/** The tokens of each line of `code`, if Shiki knows the language. */
export async function colorLines(code: string, language: string): Promise<Token[][] | undefined> {
  if (!isBundled(language)) return

  shared ??= createHighlighter({
    themes: Object.values(themes),
    langs: [],
    engine: createOnigurumaEngine(import('shiki/wasm')).then(withSharedPatterns)
  })
  const highlighter = await shared
  await loadGrammars(highlighter, [language])
  await loadGrammars(highlighter, guessEmbeddedLanguages(code, language).filter(isBundled))

  const {tokens} = highlighter.codeToTokens(code, {
    lang: language,
    themes,
    colorReplacements,
    defaultColor: false,
    // The default is so short that a busy machine would colour differently.
    tokenizeTimeLimit: 5000
  })
  return tokens.map((line) =>
    line.map(({content, htmlStyle = {}}) => ({content, style: stringifyTokenStyle(htmlStyle)}))
  )
}

async function loadGrammars(highlighter: Highlighter, languages: BundledLanguage[]): Promise<undefined> {
  const missing = languages.filter((language) => !highlighter.getLoadedLanguages().includes(language))
  if (missing.length > 0) await highlighter.loadLanguage(...missing)
}

function isBundled(language: string): language is BundledLanguage {
  return Object.hasOwn(bundledLanguages, language)
}
