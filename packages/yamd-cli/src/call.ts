import {existsSync} from 'node:fs'
import {parseArgs} from 'node:util'
import {nearest, suggestCall} from './suggest.js'

/** What the command line asks for. */
export interface Call {
  command: keyof typeof commands
  paths: string[]
  /** A file to use, `false` for none, or `undefined` to look for one. */
  config: string | false | undefined
  css: string[]
  flavor: string | undefined
  out: string | undefined
  to: 'md' | 'yamd' | undefined
  check: boolean
  json: boolean
  standalone: boolean
  strict: boolean
  unsafe: boolean
  watch: boolean
  help: boolean
  version: boolean
}

export const usage: string = `Usage: yamd [file]                     print HTML
       yamd <paths> --out <folder>     write a file of HTML for each
       yamd check [paths]              report likely mistakes
       yamd format [paths]             tidy markers and white space
       yamd convert [file] --to <md|yamd>
       yamd lsp --stdio                serve an editor

Paths are files, folders and globs. With none, or with -, read standard input.

Options:
      --flavor <tool>  read files written for docusaurus, jekyll, mkdocs, obsidian,
                       pandoc, starlight or vitepress
      --standalone     write whole pages, with styles and highlighted code;
                       with --out, a site with a menu
      --css <file>     with --standalone: add a stylesheet
      --unsafe         keep all raw HTML, URLs and attributes (for text you trust)
      --watch          with --out: write again when files change
      --json           print {html, matter, title, toc}; check: print the messages
      --strict         check: allow only one spelling for each thing
      --check          format: only report the files that would change
      --config <file>  use this instead of the nearest yamd.config.{json,js,mjs}
      --no-config      use no config file
  -h, --help           show this help
  -v, --version        show the version

Exit codes: 0 done, 1 an error in a file or a finding, 2 a wrong call or config`

const flag = {type: 'boolean'} as const
const options = {
  check: flag,
  // Language clients add this by themselves, and the server's library reads it.
  clientProcessId: {type: 'string'},
  config: {type: 'string'},
  css: {type: 'string', multiple: true},
  flavor: {type: 'string'},
  help: {...flag, short: 'h'},
  json: flag,
  'no-config': flag,
  out: {type: 'string'},
  standalone: flag,
  stdio: flag,
  strict: flag,
  to: {type: 'string'},
  unsafe: flag,
  version: {...flag, short: 'v'},
  watch: flag
} as const

const common = ['config', 'flavor', 'no-config']
const commands = {
  render: [...common, 'css', 'json', 'out', 'standalone', 'unsafe', 'watch'],
  check: [...common, 'json', 'strict', 'unsafe'],
  format: [...common, 'check'],
  convert: [...common, 'to'],
  lsp: ['clientProcessId', 'stdio']
}

/** Read the command line. Throws on a wrong call. */
export function parseCall(args: string[]): Call {
  // Not strict, because Node's own errors are long and differ between its versions.
  const {values, positionals, tokens} = parseArgs({args, options, strict: false, tokens: true})
  const first = tokens.find((token) => token.kind !== 'option')
  const word = first?.kind === 'positional' ? first.value : ''
  const command = Object.hasOwn(commands, word) ? (word as Call['command']) : 'render'
  const isUnknown = command === 'render' && /^[a-z]+$/i.test(word) && !existsSync(word)
  const meant = isUnknown && word !== 'help' && suggestCall(word, [...Object.keys(commands), 'help'])
  if (meant) throw new Error(`There is no command or file \`${word}\`; did you mean \`${meant}\`?`)

  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const {name, rawName, value, inlineValue} = token
    if (!Object.hasOwn(options, name)) {
      const near = nearest(/^(?:o|out.+)$/.test(name) ? 'out' : name, commands[command])
      throw new Error(`Unknown option \`${rawName}\`${near ? `; did you mean \`--${near}\`?` : ''}`)
    }
    if (![...commands[command], 'help', 'version'].includes(name)) {
      throw new Error(`Option \`${rawName}\` is not for ${command === 'render' ? 'rendering' : `\`yamd ${command}\``}`)
    }
    if (options[name as keyof typeof options].type === 'boolean') {
      if (value !== undefined) throw new Error(`Option \`${rawName}\` takes no value`)
    } else if (!value || (!inlineValue && value.startsWith('-'))) throw new Error(`Option \`${rawName}\` needs a value`)
  }

  const call: Call = {
    command,
    paths: positionals.slice(command === 'render' ? 0 : 1),
    config: values['no-config'] ? false : (values.config as string | undefined),
    css: (values.css ?? []) as string[],
    flavor: values.flavor as string | undefined,
    out: values.out as string | undefined,
    to: values.to as Call['to'],
    check: !!values.check,
    json: !!values.json,
    standalone: !!values.standalone,
    strict: !!values.strict,
    unsafe: !!values.unsafe,
    watch: !!values.watch,
    help: !!values.help || (isUnknown && word === 'help'),
    version: !!values.version
  }

  if (call.help || call.version) return call
  if (values.config && values['no-config']) throw new Error('Expected `--config` or `--no-config`, not both')
  if (command === 'lsp' && (!values.stdio || call.paths.length > 0)) throw new Error('Expected `yamd lsp --stdio`')
  checkCall(call)
  return call
}

function checkCall({command, paths, css, out, to, json, standalone, watch}: Call): undefined {
  const takesOne = command === 'convert' || (command === 'render' && !out)
  const advice = command === 'render' ? '; add `--out site --standalone` to write a page for each' : ''
  if (takesOne && paths.length > 1) throw new Error(`Expected one file, got ${paths.length}${advice}`)
  if (css.length > 0 && !standalone) throw new Error('Option `--css` needs `--standalone`')
  if (paths.includes('')) throw new Error('Expected a file, got an empty name')
  if (paths.includes('-') && paths.length > 1) throw new Error('Expected files or standard input, not both')
  if (command === 'convert' && to !== 'md' && to !== 'yamd') throw new Error('Expected `--to md` or `--to yamd`')
  if (watch && !out) throw new Error('Option `--watch` needs `--out`')
  if (out && json) throw new Error('Expected `--out` or `--json`, not both')
  if (out && (paths[0] ?? '-') === '-') throw new Error('Option `--out` needs files, folders or globs to read')
}
