import {type Document, type ErrorCode, isScalar, parseDocument, visit, type YAMLError} from 'yaml'
import {faultAt} from './fault.js'
import {indentContinuations} from './yaml-indent.js'

const quoteIt = 'put the whole value in quotes'

/** The parser's own messages speak of its API and of YAML's grammar. */
const advice: Partial<Record<ErrorCode, string>> = {
  BAD_ALIAS: `a value that starts with \`*\` or \`&\` is an alias or an anchor: ${quoteIt}`,
  BAD_DQ_ESCAPE: 'a backslash in double quotes starts an escape: double it, or use single quotes',
  BAD_INDENT: 'this line is not in line with those above it, or a bracket before it is not closed',
  BAD_SCALAR_START: `a value cannot start with this character: ${quoteIt}`,
  BLOCK_AS_IMPLICIT_KEY: `a value holds \`: \`, or the next line is indented too far: ${quoteIt}, or mend the indent`,
  DUPLICATE_KEY: 'this key is there twice: remove one',
  MISSING_CHAR: 'a quote or a bracket is not closed, or a comma, a `-` or the `: ` after a key is missing',
  MULTILINE_IMPLICIT_KEY: 'expected `key: value`, with a space after the colon; indent a line that continues a value',
  MULTIPLE_DOCS: 'a line that starts with `---` or `...` ends the values: put the closing `---` on a line of its own',
  TAB_AS_INDENT: 'a tab cannot indent a line: use spaces'
}

export function fromYaml(source: string): unknown {
  let text = source
  let document = parse(text)
  if (document.errors.length > 0) [text, document] = leniently(text, document)

  checkIndents(text, document)
  const [error] = errorsOf(document)
  if (error) throw faultAt(text, error.pos[0], describe(error))
  if (!document.contents || (isScalar(document.contents) && document.contents.source === '')) return {}
  if (text.includes('*')) checkAliases(text, document)
  if (/[\da-f]{14}/i.test(text)) keepLongIntegers(document)
  return document.toJS({maxAliasCount: -1})
}

function parse(text: string): Document {
  // The last line keeps its line end, as block scalars show.
  return parseDocument(`${text}\n`, {prettyErrors: false, resolveKnownTags: false, logLevel: 'error'})
}

/** gray-matter takes a `#` that touches a quote or a bracket for a comment. */
function errorsOf({errors}: Document): YAMLError[] {
  return errors.filter(({message}) => !message.startsWith('Comments must be separated'))
}

/** Reads again with the indents that gray-matter does not ask for, unless that only moves the fault into them. */
function leniently(text: string, strict: Document): [text: string, document: Document] {
  const indented = indentContinuations(text)
  const document = parse(indented)
  const [error] = errorsOf(document)
  const index = error ? faultAt(indented, error.pos[0], '').line - 1 : -1
  return text.split('\n')[index] === indented.split('\n')[index] ? [indented, document] : [text, strict]
}

function describe({code, message}: YAMLError): string {
  if (/call stack/.test(message)) return message
  return advice[code] ?? `YAML cannot read this: if it is text, ${quoteIt}`
}

/** YAML takes a no-break space for a letter, so a line that is indented with them would silently be a key of its own. */
function checkIndents(text: string, document: Document): undefined {
  const suspects = [...text.matchAll(/^[ \t]*[\u00a0\u2007\u202f\u3000].*|(?<=^[ \t]*[\w-]+:)[\u00a0\u202f\u3000]/gm)]
  if (suspects.length === 0) return
  const isText = new Uint8Array(text.length)
  visit(document, {
    Scalar: (key, {range}) => void (key !== 'key' && key !== null && range && isText.fill(1, range[0] + 1, range[1]))
  })

  for (const {0: line, index} of suspects) {
    const offset = index + line.search(/[^ \t]/)
    const isBroken = errorsOf(document).length > 0 || isScalar(document.contents)
    if (isText[offset] || !(isBroken || /^\s*-\s|:(?:\s|$)/.test(line))) continue
    const name = text[offset] === '\u3000' ? 'an ideographic space' : 'a no-break space'
    throw faultAt(text, offset, `${name} stands where YAML needs a plain one: type the spaces on this line again`)
  }
}

function checkAliases(text: string, document: Document): undefined {
  const anchors = new Set<string | undefined>()
  visit(document, {
    Value: (_, node) => void anchors.add(node.anchor),
    Alias(_, {source, range}) {
      if (!anchors.has(source))
        throw faultAt(text, range?.[0] ?? 0, `\`*${source}\` is an alias with no anchor: quote it`)
    }
  })
}

/** A number beyond 2^53 would lose its last digits. */
function keepLongIntegers(document: Document): undefined {
  visit(document, {
    Scalar(_, node) {
      const isInteger = typeof node.value === 'number' && /^[-+]?(?:\d+|0[xo][\da-f]+)$/i.test(node.source ?? '')
      if (isInteger && !Number.isSafeInteger(node.value)) node.value = node.source
    }
  })
}
