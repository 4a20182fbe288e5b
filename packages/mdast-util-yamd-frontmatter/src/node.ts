import type {Literal, Root, Yaml} from 'mdast'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import type {Options} from 'mdast-util-to-markdown'
import {reportOnTree} from 'yamd-feature'
import {closeOf, type Form, type FrontmatterOptions, fences, unfence} from './scan.js'

export interface Toml extends Literal {
  type: 'toml'
  /** The front matter as it was written, where `value` cannot tell. It is written back while `value` matches it. */
  source?: string | undefined
}

/** The map is inherited, so that a project may also declare a `toml` node of its own. */
interface WithToml {
  toml: Toml
}

declare module 'mdast' {
  interface Yaml {
    /** The front matter as it was written, where `value` cannot tell. It is written back while `value` matches it. */
    source?: string | undefined
  }

  interface FrontmatterContentMap extends WithToml {}
  interface RootContentMap extends WithToml {}
}

/** Reads the tokens of `frontmatter` as the ecosystem's `yaml` and `toml` nodes. */
export function frontmatterFromMarkdown(): Extension {
  return {exit: {yamdFrontmatter: exit, yamdFrontmatterRule: exitRule}}
}

/** Writes front matter back byte for byte. */
export function frontmatterToMarkdown(options: FrontmatterOptions = {}): Options {
  return {
    handlers: {toml: write, yaml: write},
    unsafe: [
      {atBreak: true, character: '+', after: '\\+\\+'},
      ...(options.bare
        ? [{before: '^\\n[\\w-]+', character: ':', after: '\\s', inConstruct: 'paragraph' as const}]
        : [])
    ]
  }
}

export function formOfNode(node: Toml | Yaml): Form {
  return node.source === undefined ? node.type : unfence(node.source).form
}

export function toNode(source: string): Toml | Yaml {
  const {form, value} = unfence(source)
  const node: Toml | Yaml = {type: form === 'toml' ? 'toml' : 'yaml', value}
  if (source !== write(node)) node.source = source
  return node
}

function exit(this: CompileContext, token: Token): undefined {
  this.enter(toNode(this.sliceSerialize(token)), token)
  this.exit(token)
}

function exitRule(this: CompileContext, {start: {line, column, offset}}: Token): undefined {
  reportOnTree(this.stack[0] as Root, {
    ruleId: 'frontmatter-invalid',
    reason:
      'This has no `key: value` line, so it shows as text and is not front matter: add one, or write the rule as `***`',
    place: {line, column, offset}
  })
}

function write(node: Toml | Yaml): string {
  if (node.source !== undefined && unfence(node.source).value === node.value) return node.source
  if (formOfNode(node) === 'bare') return node.value
  const open = node.source?.split(/[\r\n]/, 1)[0]?.trimEnd() ?? fences[node.type].open
  return `${open}\n${node.value && `${node.value}\n`}${closeOf(open)}`
}
