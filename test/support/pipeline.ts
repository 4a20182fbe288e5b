import rehypeStringify from 'rehype-stringify'
import rehypeYamd from 'rehype-yamd'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import remarkYamd from 'remark-yamd'
import {unified} from 'unified'

const otherPlugins = {directive: remarkDirective, gfm: remarkGfm, math: remarkMath, mdx: remarkMdx}

/**
 * A setup is `{flags, options, order, plugin}`. The flags are those of `spec/README.md`. `order` is where our plugin stands
 * among the others: `'last'`, `'first'` or `'absent'`. `plugin` stands in for `remarkYamd`.
 */
export function reader({
  flags = [],
  options: {rehype: _, path: __, ...options} = {},
  order = 'last',
  plugin = remarkYamd
} = {}) {
  const others = flags.flatMap((flag) => otherPlugins[flag] ?? [])
  const ours = [[plugin, options]]
  const plugins = {last: [...others, ...ours], first: [...ours, ...others], absent: others}[order]
  return unified().use(remarkParse).use(plugins)
}

export function fileOf(value, {flags = [], options = {}} = {}) {
  return {value, path: options.path ?? (flags.includes('yamd') ? 'example.yamd' : 'example.md')}
}

export function parse(value, setup) {
  return reader(setup).parse(fileOf(value, setup))
}

export function renderer(setup) {
  return reader(setup)
    .use(remarkRehype, {allowDangerousHtml: true, handlers: mdxHandlers})
    .use(setup?.flags?.includes('rehype') ? [[rehypeYamd, setup.options?.rehype]] : [])
    .use(rehypeStringify, {allowDangerousHtml: true})
}

export function render(value, setup) {
  return renderer(setup).processSync(fileOf(value, setup))
}

export function html(value, setup) {
  return String(render(value, setup))
}

export function ruleIds(value, setup) {
  return render(value, setup).messages.map((message) => message.ruleId)
}

export function format(value, setup) {
  return String(reader(setup).use(remarkStringify, setup?.stringify).processSync(fileOf(value, setup)))
}

const mdxHandlers = {
  mdxFlowExpression: showExpression,
  mdxTextExpression: showExpression,
  mdxJsxFlowElement: showComponent,
  mdxJsxTextElement: showComponent
}

function showExpression(_, {value}) {
  return {type: 'element', tagName: 'mdx-expression', properties: {}, children: [{type: 'text', value}]}
}

function showComponent(state, node) {
  return {type: 'element', tagName: 'mdx-element', properties: {name: node.name}, children: state.all(node)}
}
