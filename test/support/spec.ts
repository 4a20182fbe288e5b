import {readdirSync, readFileSync} from 'node:fs'

const folder = new URL('../spec/', import.meta.url)
const fence = '~~~~~~~~'

export const specPages = readdirSync(folder).filter((name) => name !== 'README.md')

/** Reads the examples of a page, as `spec/README.md` describes them. */
export function examplesOf(name) {
  const page = readFileSync(new URL(name, folder), 'utf8')
  const examples = []
  let open = null
  for (const [index, line] of page.split('\n').entries()) {
    if (line.startsWith(`${fence} example`)) {
      const [flags, options = '{}'] = line.slice(`${fence} example`.length).split(/(\{.*)/)
      open = {line: index + 1, flags: flags.split(' ').filter(Boolean), options: JSON.parse(options), parts: ['']}
      examples.push(open)
    } else if (line === fence) open = null
    else if (line === '.') open?.parts.push('')
    else if (open) open.parts.push(open.parts.pop() + reveal(line))
  }
  return examples
}

function reveal(line) {
  return `${line}\n`.replaceAll('␠', ' ').replaceAll('␍', '\r').replaceAll('␂', '\uFEFF').replace('␄\n', '')
}
