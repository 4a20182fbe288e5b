import type {ApplyOptions, SyntaxOptions} from 'mdast-util-yamd-attributes'
import type {BlocksOptions} from 'mdast-util-yamd-blocks'
import type {FrontmatterOptions} from 'mdast-util-yamd-frontmatter'
import type {HeadingsOptions, TocOptions} from 'mdast-util-yamd-headings'
import {
  boolean,
  callable,
  checkOptions,
  feature,
  integer,
  is,
  isRecord,
  oneOf,
  string,
  strings
} from 'mdast-util-yamd-shared'
import type {Limits} from './limits.js'
import {isStandardSchema, type StandardSchema} from './schema.js'

type AttributesOptions = SyntaxOptions & Pick<ApplyOptions, 'allow' | 'defaults' | 'unsafe'>

type MatterOptions = FrontmatterOptions & {
  /** A Standard Schema, such as one of Zod or Valibot, that the values must fit. Default: none. */
  schema?: StandardSchema | undefined
}

export interface Options {
  /** What a file may not exceed. Past a limit it is not parsed, and gets a fatal message. */
  limits?: Limits | undefined
  /**
   * Where messages go besides the vfile: nowhere, to the `'console'`, or with `'throw'` warnings to the console while a
   * fatal one is thrown. Default: `'file'`.
   */
  report?: 'console' | 'file' | 'throw' | undefined
  /** The language to read and write. Default: `'yamd'` for files named `*.yamd`, and `'markdown'` for others. */
  dialect?: 'markdown' | 'yamd' | undefined
  /** Whether a backslash escapes any character. Default: `true`. */
  escape?: boolean | undefined
  /** Attribute lists. Default: `true`. */
  attributes?: AttributesOptions | boolean | undefined
  /** Heading ids and levels. Default: `true`. */
  headings?: HeadingsOptions | boolean | undefined
  /** Callouts, collapsibles, embeds and galleries. Default: `true`. */
  blocks?: BlocksOptions | boolean | undefined
  /** Tables of contents. Default: `true`. */
  toc?: TocOptions | boolean | undefined
  /** Front matter. Default: `true`. */
  frontmatter?: MatterOptions | boolean | undefined
}

/** The options of each feature, or `undefined` if it is off. */
export interface Settings {
  limits: Required<Limits>
  report: NonNullable<Options['report']>
  dialect: Options['dialect']
  blocks: BlocksOptions | undefined
  toc: TocOptions | undefined
  escape: boolean
  attributes: AttributesOptions | undefined
  headings: HeadingsOptions | undefined
  frontmatter: MatterOptions | undefined
}

const defaults = is(
  'an object of objects or functions, by node type',
  (value) =>
    isRecord(value) && Object.values(value).every((item) => !item || isRecord(item) || typeof item === 'function')
)

const embeds = is(
  '`true`, `false`, or an object of URLs, lists of URLs or functions, by kind',
  (value) =>
    boolean.test(value) ||
    (isRecord(value) &&
      Object.values(value).every((kind) => string.test(kind) || strings.test(kind) || callable.test(kind)))
)

const limit = is(
  'a whole number above 0, or `Infinity`',
  (value) => value === Infinity || (Number.isInteger(value) && Number(value) > 0)
)

const shape = {
  limits: {...is('an object', isRecord), fields: {size: limit, nesting: limit}},
  report: oneOf('file', 'console', 'throw'),
  dialect: oneOf('markdown', 'yamd'),
  blocks: feature({
    callout: boolean,
    alert: boolean,
    highlight: boolean,
    collapsible: boolean,
    embeds,
    gallery: boolean
  }),
  toc: feature({
    position: oneOf('placeholder', 'top', 'before-headings'),
    placeholder: string,
    className: string,
    ordered: boolean,
    minDepth: integer(1, 6),
    maxDepth: integer(1, 6),
    normalize: oneOf('relative', 'flat', 'as-is')
  }),
  escape: boolean,
  attributes: feature({
    syntax: oneOf('angles', 'braces'),
    trailing: boolean,
    defaults,
    allow: strings,
    unsafe: boolean
  }),
  headings: feature({
    auto: boolean,
    style: oneOf('github', 'python'),
    separator: string,
    slugify: callable,
    prefix: string,
    level: integer(1, 6)
  }),
  frontmatter: feature({bare: boolean, comment: boolean, schema: is('a Standard Schema', isStandardSchema)})
}

export function toSettings(given: Readonly<Options> | null | undefined): Settings {
  const options = checkOptions('remark-yamd', given, shape)
  return {
    limits: {size: 10_000_000, nesting: 200, ...options.limits},
    report: options.report ?? 'file',
    dialect: options.dialect,
    blocks: whenOn(options.blocks),
    toc: whenOn(options.toc),
    escape: options.escape ?? true,
    attributes: whenOn(options.attributes),
    headings: whenOn(options.headings),
    frontmatter: whenOn(options.frontmatter)
  }
}

function whenOn<Value extends object>(value: Value | boolean | undefined): Partial<Value> | undefined {
  return typeof value === 'object' ? value : value === false ? undefined : {}
}
