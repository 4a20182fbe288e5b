import {parseArgs} from 'node:util'

/** What the command line asks for. */
export interface Call {
  path: string | undefined
  standalone: boolean
  unsafe: boolean
  help: boolean
  version: boolean
}

export const usage: string = `Usage: yamd [options] [file]

Render markdown as HTML. With no file, or with -, read standard input.
HTML goes to standard output, messages to standard error.

Options:
      --standalone  write a whole page, with styles and highlighted code
      --unsafe      keep all raw HTML, URLs and attributes (for text you trust)
  -h, --help        show this help
  -v, --version     show the version

Exit codes: 0 done, 1 an error in the file or an unreadable file, 2 a wrong call`

const options = {
  standalone: {type: 'boolean'},
  unsafe: {type: 'boolean'},
  help: {type: 'boolean', short: 'h'},
  version: {type: 'boolean', short: 'v'}
} as const

/** Read the command line. Throws on a wrong call. */
export function parseCall(args: string[]): Call {
  // Not strict, because Node's own errors are long and differ between its versions.
  const {values, positionals, tokens} = parseArgs({args, options, strict: false, tokens: true})

  for (const token of tokens) {
    if (token.kind !== 'option') continue
    if (!Object.hasOwn(options, token.name)) throw new Error(`Unknown option \`${token.rawName}\``)
    if (token.value !== undefined) throw new Error(`Option \`${token.rawName}\` takes no value`)
  }

  if (positionals.length > 1) throw new Error(`Expected one file, got ${positionals.length}`)
  if (positionals[0] === '') throw new Error('Expected a file, got an empty name')

  return {
    path: positionals[0],
    standalone: !!values.standalone,
    unsafe: !!values.unsafe,
    help: !!values.help,
    version: !!values.version
  }
}
