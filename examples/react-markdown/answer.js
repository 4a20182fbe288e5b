import {createElement} from 'react'
import Markdown from 'react-markdown'
import rehypeYamd from 'rehype-yamd'
import remarkGfm from 'remark-gfm'
import remarkYamd from 'remark-yamd'

/** One message of a chat, which may still be arriving. Its `id` keeps its headings and tabs apart from the others'. */
export function Answer({id, markdown}) {
  const remarkPlugins = [remarkGfm, [remarkYamd, {flavor: 'chat', namespace: `${id}-`}]]
  return createElement(Markdown, {remarkPlugins, rehypePlugins: [rehypeYamd], components: {div: Box}}, markdown)
}

/** A callout is a `div` with the role `note`, and its kind is the class after `hint`. */
function Box({node: _, ...props}) {
  if (props.role !== 'note') return createElement('div', props)
  return createElement(Notice, {kind: props.className.split(' ')[1] ?? 'note'}, props.children)
}

function Notice({kind, children}) {
  return createElement('aside', {className: `notice notice-${kind}`}, children)
}
