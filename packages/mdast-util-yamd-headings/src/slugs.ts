import {slug} from 'github-slugger'

export interface SlugOptions {
  /**
   * Whose ids to make: GitHub's, Python-Markdown's, VitePress's or pandoc's.
   * @default 'github'
   */
  style?: 'github' | 'pandoc' | 'python' | 'vitepress' | undefined
  /**
   * What stands for a space.
   * @default '-'
   */
  separator?: string | undefined
  /**
   * Makes an id from a heading's text, instead of `style`. Repeats are still numbered.
   * @default undefined
   */
  slugify?: ((text: string, separator: string) => string) | undefined
  /**
   * Put before automatic ids.
   * @default ''
   */
  prefix?: string | undefined
}

const slugs = {github: githubSlug, pandoc: pandocSlug, python: pythonSlug, vitepress: vitepressSlug}

/** Gives a function from text to an id that is not in `taken`, and adds it there. */
export function uniqueIds(taken: Set<string>, options: SlugOptions): (text: string) => string {
  const {style = 'github', separator = '-', prefix = '', slugify = slugs[style]} = options
  // Counting goes on where it stopped, so that many equal headings stay linear.
  const counts = new Map<string, number>()

  return (text) => {
    const name = slugify(text, separator)
    const wanted = prefix + (name || (style === 'python' ? '_1' : 'section'))
    // Python-Markdown counts on from a number that ends the id.
    const [, stem, from = '0'] =
      style === 'python' ? (/^(.*_)(\d{1,15})$/.exec(wanted) ?? ['', `${wanted}_`]) : ['', `${wanted}-`]
    let count = counts.get(wanted) ?? Number(from)
    let id = wanted
    while (taken.has(id)) id = `${stem}${++count}`
    counts.set(wanted, count)
    taken.add(id)
    return id
  }
}

function githubSlug(text: string, separator: string): string {
  if (separator === '-') return slug(text)
  return text
    .split(' ')
    .map((word) => slug(word))
    .join(separator)
}

function pythonSlug(text: string, separator: string): string {
  const ascii = text.normalize('NFKD').replace(/[^\w \t\r\n-]/g, '')
  const gaps = new RegExp(`[${separator.replace(/[\\\]^-]/g, '\\$&')}\\s]+`, 'g')
  return ascii
    .trim()
    .toLowerCase()
    .replace(gaps, () => separator)
}

/** Of punctuation, VitePress knows only ASCII and curly quotes. */
function vitepressSlug(text: string, separator: string): string {
  const words = text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .split(/[\s!-/:-@[-`{-~“”‘’]+/)
  return words.filter(Boolean).join(separator).replace(/^\d/, '_$&').toLowerCase()
}

function pandocSlug(text: string, separator: string): string {
  const words =
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}\s_.-]/gu, '')
      .match(/\S+/g) ?? []
  return words.join(separator).replace(/^\P{L}+/u, '')
}
