import {slug} from 'github-slugger'

export interface SlugOptions {
  /** Whose ids to make: GitHub's or Python-Markdown's. Default: `'github'`. */
  style?: 'github' | 'python' | undefined
  /** What stands for a space. Default: `'-'`. */
  separator?: string | undefined
  /** Makes an id from a heading's text, instead of `style`. Repeats are still numbered. Default: none. */
  slugify?: ((text: string, separator: string) => string) | undefined
  /** Put before automatic ids. Default: `''`. */
  prefix?: string | undefined
}

/** Gives a function from text to an id that is not in `taken`, and adds it there. */
export function uniqueIds(taken: Set<string>, options: SlugOptions): (text: string) => string {
  const {style, separator = '-', prefix = '', slugify = style === 'python' ? pythonSlug : githubSlug} = options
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
