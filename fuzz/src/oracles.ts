import {isDeepStrictEqual} from 'node:util'
import {parseAttributes, parseFrontmatter} from 'remark-yamd'
import {deserialize, parse, serialize, toYamd} from 'yamd-core'
import type {Pipeline} from './pipelines.js'
import {scriptsIn} from './scripts.js'

/** Names what is wrong with the handling of a text, if anything is. To throw is wrong too. */
export type Oracle = (text: string) => string | undefined

export function addsNoScript(ours: Pipeline): Oracle {
  return (text) => {
    // The destinations of links and images are markdown's own, and it takes a sanitiser to check them.
    const mayLink = /\]\(|\]:|<[a-z][\w+.-]+:/i.test(text)
    const isOurs = (script: string): boolean => !(mayLink && /^<(a href|img src)=/.test(script))
    return scriptsIn(ours.html(text)).some(isOurs) ? 'the HTML has a script' : undefined
  }
}

/** remark-stringify fails on some odd text by itself, which `bare` tells. */
export function survivesFormatting(ours: Pipeline, bare?: Pipeline): Oracle {
  return (text) => {
    const fault = formattingFault(ours, text)
    return fault && !(bare && formattingFault(bare, text)) ? fault : undefined
  }
}

function formattingFault({format, html}: Pipeline, text: string): string | undefined {
  const once = format(text)
  const page = (source: string): string => html(source).replace(/\r\n?/g, '\n')
  if (page(once) !== page(text)) return 'formatting changes the HTML'
  if (format(once) !== once) return 'formatting is not stable'
}

export function listIsRead(text: string): string | undefined {
  const read = parseAttributes(text)
  if (!text.startsWith(read.eaten)) return '`eaten` is not the start of the text'
  if (!isDeepStrictEqual(parseAttributes(read.eaten), read)) return '`eaten` alone reads differently'
}

export function matterIsRead(text: string): string | undefined {
  try {
    const {data, content} = parseFrontmatter(text, {bare: true, comment: true})
    if (!text.endsWith(content)) return '`content` is not the end of the text'
    if (!isJson(data)) return '`data` is not plain JSON'
  } catch (error) {
    if (!(error instanceof SyntaxError && 'line' in error)) throw error
  }
}

function isJson(value: unknown): boolean {
  if (typeof value !== 'object')
    return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
  if (value === null) return true
  return (
    (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) && Object.values(value).every(isJson)
  )
}

export function yamdRoundTrips(text: string): string | undefined {
  const tree = deserialize(text)
  if (!isDeepStrictEqual(toYamd(parse(text), text), tree)) return 'the operations give another tree'
  if (!isDeepStrictEqual(deserialize(serialize(tree)), tree)) return 'the written tree reads differently'
}
