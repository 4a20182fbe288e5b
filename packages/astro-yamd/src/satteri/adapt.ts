// Our nodes, as Sätteri's own parser would have made them.

import type {Properties} from 'hast'
import type {Nodes, Paragraph} from 'mdast'

/** Gives the nodes that stand for `node` in Sätteri's tree. */
export function adapt(node: Nodes): Nodes[] {
  const type: string = node.type
  // remark-rehype shows nothing for these, and Sätteri an empty `div`.
  if (/^(?:attributeReference|tableOfContents|toml|yaml)$/.test(type) && !node.data?.hName) return []
  if (node.type === 'paragraph' && isOnlyJsx(node)) return unravel(node)

  const copy = {...node, ...('children' in node && {children: node.children.flatMap(adapt)})} as Nodes
  // Sätteri renders math in its own way, and reads JavaScript from `value`.
  if (/math/i.test(type) || type.startsWith('mdx'))
    copy.data = node.attributeLists && {hProperties: node.data?.hProperties}
  if (type.startsWith('image') && node.data?.hProperties) copy.data = {hProperties: spelledOut(node.data.hProperties)}
  // Without this mark, a site's components would replace the tags that an author wrote.
  if (type.startsWith('mdxJsx')) Object.assign(copy, {data: {_mdxExplicitJsx: true}})
  return [copy]
}

/** In MDX, tags and expressions with no text between them get no paragraph. */
function isOnlyJsx({children, data}: Paragraph): boolean {
  const isJsx = ({type}: Nodes): boolean => type === 'mdxJsxTextElement' || type === 'mdxTextExpression'
  return (
    !data &&
    children.some(isJsx) &&
    children.every((node) => isJsx(node) || (node.type === 'text' && !node.value.trim()))
  )
}

function unravel({children}: Paragraph): Nodes[] {
  return children.flatMap((child) =>
    child.type === 'text' ? [] : adapt({...child, type: child.type.replace('Text', 'Flow')} as Nodes)
  )
}

/** Astro writes the properties of an optimised image by the names that they have here. */
function spelledOut({className, ...others}: Properties): Properties {
  return {...others, ...(className && {class: [className].flat().join(' ')})}
}
