import type {Nodes} from 'mdast'
import styleToObject from 'style-to-object'
import type {Message} from 'yamd-feature'
import {unsafeSchemeOf} from './urls.js'

export interface SafetyOptions {
  /**
   * The only keys that lists may set. A final `*` matches any ending. By default, all.
   * @default undefined
   */
  allow?: readonly string[] | undefined
  /**
   * Whether lists may set what runs a script.
   * @default false
   */
  unsafe?: boolean | undefined
  /**
   * Whether the tree is for the MDX compiler, which throws on a malformed `style`.
   * @default false
   */
  mdx?: boolean | undefined
}

/** No tree of plain objects can carry these, so `unsafe` does not lift them. */
export const objectKeys: ReadonlySet<string> = new Set(['__proto__', 'constructor'])
const notNamed = 'the option `attributes.allow` does not name it'
const jsxKeys = new Set(['children', 'dangerouslysetinnerhtml', 'ref'])
const urlKeys = new Set(
  'action background cite classid codebase data formaction href icon itemid longdesc manifest poster profile src usemap xlink:href xlinkhref'.split(
    ' '
  )
)
const urlListKeys = new Set(['archive', 'imagesrcset', 'ping', 'srcset'])

/** Why `node` may not have the attribute, if it may not. `name` is in lower case. */
export function whyDenied(node: Nodes, name: string, value: string, options: SafetyOptions): string | undefined {
  if (objectKeys.has(name)) return 'it breaks JavaScript objects'
  if (!isAllowedKey(name, options)) return notNamed
  if (options.mdx && name === 'style' && !isCss(value)) return 'its value is not valid CSS'
  if (options.unsafe) return

  if (name.startsWith('on') || name === 'srcdoc') return 'it can run a script'
  if (jsxKeys.has(name)) return 'it breaks JSX runtimes'
  if (name === 'src' && (node.type as string) === 'embed') return 'the source of an embed comes from its kind'
  const urls = urlKeys.has(name) ? [value] : urlListKeys.has(name) ? [value, ...value.split(/[\s,]/)] : []
  const isImageSource = node.type.startsWith('image') && name.startsWith('src')
  if (urls.some((url) => unsafeSchemeOf(url, isImageSource))) return 'its URL can run a script'
}

export function isAllowedKey(name: string, {allow}: SafetyOptions = {}): boolean {
  return !allow || allow.some((pattern) => matches(pattern.toLowerCase(), name))
}

/** The message for an id or a class that `allow` keeps out, though it is not written in an attribute list. */
export function notAllowed(what: string, place: Message['place']): Message {
  return {ruleId: 'attributes-denied', reason: `${what} is dropped, as ${notNamed}`, place}
}

function matches(pattern: string, name: string): boolean {
  return pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : pattern === name
}

function isCss(value: string): boolean {
  try {
    styleToObject(value)
    return true
  } catch {
    return false
  }
}
