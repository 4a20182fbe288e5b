// Generated documents. They are the same in every run.

const words = `the a of to and in is that for it with as was on be at by this from or an but not are we they had one all
  river garden morning letter window station harbour question kitchen journey pattern weather library engine measure
  quiet bright narrow ancient careful simple distant gentle walked noticed carried returned explained gathered opened
  café naïve straße über señor привет город 山 東京 λόγος 😀`.split(/\s+/)

export class Author {
  #state = 1

  /** A whole number below `limit`. */
  pick(limit: number): number {
    this.#state = (this.#state * 48_271) % 0x7fffffff
    return this.#state % limit
  }

  times(min: number, max: number, make: () => string, separator: string): string {
    return Array.from({length: min + this.pick(max - min + 1)}, make).join(separator)
  }

  words(min: number, max: number): string {
    return this.times(min, max, () => words[this.pick(words.length)] ?? '', ' ')
  }

  url(): string {
    return `https://example.com/${2000 + this.pick(25)}/post-${this.pick(1000)}`
  }

  sentence(): string {
    const phrase = this.words(1, 3)
    const marked = [`[${phrase}](${this.url()})`, `**${phrase}**`, `*${phrase}*`, `_${phrase}_`, `\`${phrase}\``]
    return `${this.words(3, 9)} ${marked[this.pick(10)] ?? phrase} ${this.words(2, 8)}.`
  }

  /** A block that means the same in markdown and YAMD. */
  block(): string {
    const kind = this.pick(20)
    if (kind < 3) return `${'#'.repeat(1 + kind)} ${this.words(2, 6)}`
    if (kind < 5) return this.times(2, 6, () => `- ${this.sentence()}`, '\n')
    if (kind < 7)
      return `\`\`\`js\n${this.times(2, 10, () => `call(items[${this.pick(9)}], '${this.words(1, 4)}')`, '\n')}\n\`\`\``
    if (kind < 8) return `![${this.words(2, 5)}](${this.url()}.jpg)`
    return this.times(2, 6, () => this.sentence(), ' ')
  }
}

/** Blocks up to `size` bytes, as one flat string, as a file that was read is. */
export function documentOf(size: number, block: () => string): string {
  const blocks: string[] = []
  for (let bytes = 0; bytes < size; bytes += Buffer.byteLength(blocks.at(-1) ?? '') + 2) blocks.push(block())
  return flat(`${blocks.join('\n\n')}\n`)
}

export function blog(size: number): string {
  const author = new Author()
  return documentOf(size, () => author.block())
}

export function flat(text: string): string {
  return Buffer.from(text).toString()
}

/** Every block has some of our syntax. Markdown without the plugin can read it too, if not rightly. */
export function richDocument(size: number): string {
  const author = new Author()
  let count = 0
  const blocks = [
    () => `## ${author.words(2, 5)} {#part-${count++}}`,
    () =>
      `${author.sentence()} [${author.words(1, 2)}](${author.url()}){.out target=_blank} \\« ${author.sentence()}\n{.lead}`,
    () => `:::tip ${author.words(1, 3)}\n${author.sentence()}\n:::`,
    () => `> [!NOTE]\n> ${author.sentence()}`,
    () => author.times(2, 4, () => `- ${author.sentence()} {.done}`, '\n'),
    () => `\`\`\`js {.wide} title="a.js"\ncall('${author.words(1, 4)}')\n\`\`\``,
    () => `${author.sentence()} [${author.words(1, 2)}]{lang=fr} ![${author.words(1, 3)}](a.png)<width=300>`
  ]
  const body = documentOf(size, () => blocks[author.pick(blocks.length)]?.() ?? '')
  return flat(`---\ntitle: A guide\ntags: [one, two]\n---\n\n[TOC]\n\n${body}`)
}
