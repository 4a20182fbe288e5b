import {createElement} from 'react'
import Markdown from 'react-markdown'
import remarkYamd from 'remark-yamd'

const remarkPlugins = [[remarkYamd, {report: 'console', headings: {prefix: 'doc-'}}]]
const components = {h2: LinkedHeading}

export function Article({markdown}) {
  return createElement('article', null, createElement(Markdown, {remarkPlugins, components}, markdown))
}

/** Attributes arrive as props, beside react-markdown's own `node`. */
function LinkedHeading({node: _, children, ...props}) {
  return createElement('h2', props, createElement('a', {href: `#${props.id}`}, children))
}
