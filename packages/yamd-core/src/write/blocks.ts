import type {Block, Highlight, Image, Inline, List, Yamd} from '../tree.js'
import {InlineWriter, type Verbatim, writeAnchor} from './inlines.js'

/** Lines that would end the content that they stand in. Each pattern matches up to where the backslash goes. */
const emptyLine = /(?=\n[ \t]*(?:\n|$))/g
const collapsibleEnd = /(?<=^|\n)(?=%\})/g
const highlightEnd = /(?<=^|\n)(?=!!(?!!))/g
const listMarker = /\n *(?=[-+] (?! ))/g

const blockStart =
  /^(?=[ \t]*(?:\n|$)|(?:#{1,6}|[-+]|!!) (?! )|!!(?:\n|$)|-----(?!-)|```(?!`)|\{%(?:[ \n]|$)|\{\{(?!\{)|!\[)/

/**
 * Writes a tree as text that `deserialize` reads as the same tree. Throws a `TypeError` for what YAMD has no spelling
 * for, such as an empty Bold.
 */
export function serialize(tree: Yamd): string {
  return write(tree, undefined)
}

export function write({metadata, body}: Yamd, verbatim: Verbatim | undefined): string {
  const parts = body.map((block) => writeBlock(block, {verbatim, depth: 0}))
  if (typeof metadata === 'string') parts.unshift(`---\n${fenced(metadata, /(?<=^|\n)(?=---(?!-))/g)}---`)
  const text = parts.join('\n\n').replaceAll('\r\n', '\r\r\n')
  return typeof metadata !== 'string' && /^(?:\uFEFF|---(?!-))/.test(text) ? `\\${text}` : text
}

interface Context {
  verbatim: Verbatim | undefined
  /** The number of collapsibles around the block. */
  depth: number
}

function writeBlock(block: Block, context: Context): string {
  const {verbatim} = context

  switch (block.type) {
    case 'Paragraph':
      return lines(new InlineWriter(verbatim).write(block.value.body, 'any'), context).replace(blockStart, '\\')
    case 'Heading': {
      const content = new InlineWriter(verbatim).write(block.value.body, 'heading')
      return lines(`${'#'.repeat(block.value.level)} ${afterSpace(content)}`, context)
    }
    case 'List':
      return writeList(block.value, 0, new InlineWriter(verbatim), context)
    case 'Image':
      return writeImage(block.value, context)
    case 'Images':
      return block.value.body.map((image) => writeImage(image, context)).join('\n')
    case 'Code': {
      const lang = verbatim?.get(block.value) ?? oneLine(block.value.lang).replace(/^`/, '\\`')
      // An empty first line would be taken for part of the opening line.
      return `\`\`\`${lang}\n${fenced(block.value.code, /^(?=\n)|(?<=^|\n)(?=```(?!`))/g)}\`\`\``
    }
    case 'Embed': {
      const kind = oneLine(block.value.kind).replace(/^\{|\|/g, '\\$&')
      return `{{${kind}|${oneLine(block.value.args).replace(/\}(?=\})|(?<=\})\}|[%}]$/g, '\\$&')}}}`
    }
    case 'Highlight':
      return writeHighlight(block.value, context)
    case 'Collapsible': {
      const inner = {verbatim, depth: context.depth + 1}
      const body = block.value.body.map((child) => `${writeBlock(child, inner)}\n`).join('\n')
      return `{%${title(block.value.title || null, verbatim?.get(block.value))}\n${body}%}`
    }
    case 'ThematicBreak':
      return '-----'
    default:
      throw new TypeError(`Expected a YAMD block, not \`${(block as Inline).type}\``)
  }
}

function writeList(list: List['value'], level: number, writer: InlineWriter, context: Context): string {
  const marker = `${' '.repeat(level)}${list.list_type === 'Ordered' ? '+' : '-'} `
  return list.body
    .toReversed()
    .map((item) => {
      const nested = item.nested_list ? `\n${writeList(item.nested_list, level + 1, writer, context)}` : ''
      const text = marker + afterSpace(writer.write(item.text, 'any').replace(listMarker, '$&\\'))
      return lines(text, context) + nested
    })
    .reverse()
    .join('\n')
}

function writeImage(image: Image['value'], context: Context): string {
  return lines(`!${writeAnchor(image.alt, image.src)}`, context) + (context.verbatim?.get(image) ?? '')
}

function writeHighlight(value: Highlight['value'], context: Context): string {
  const icon = value.icon === null ? '' : `! ${afterSpace(oneLine(value.icon))}\n`
  const paragraphs = value.body.map(({body}) => {
    const text = lines(new InlineWriter(context.verbatim).write(body, 'any'), context)
    return text === '' ? '' : text.replace(highlightEnd, '\\').replace(/^(?=[ \t]*(?:\n|$))/, '\\')
  })
  const body = paragraphs.length > 0 ? paragraphs.join('\n\n').replace(/(?<!\n\n)$/, '\n') : ''
  const safeBody = icon ? body : body.replace(/^(?=! (?! ))/, '\\')
  return `!!${title(value.title, context.verbatim?.get(value))}\n${icon}${safeBody}!!`
}

function title(text: string | null, verbatim = ''): string {
  return (text === null ? '' : ` ${afterSpace(oneLine(text))}`) + verbatim
}

/** Keeps inline content, which may span lines, in one block. */
function lines(text: string, {depth}: Context): string {
  const whole = text.replace(emptyLine, '\\')
  return depth > 0 ? whole.replace(collapsibleEnd, '\\') : whole
}

function fenced(text: string, closers: RegExp): string {
  return text && `${text.replaceAll('\\', '\\\\').replace(closers, '\\')}\n`
}

function oneLine(text: string): string {
  return text.replace(/[\\\n]/g, '\\$&')
}

/** A marker is followed by exactly one space. */
function afterSpace(text: string): string {
  return text.startsWith(' ') ? `\\${text}` : text
}
