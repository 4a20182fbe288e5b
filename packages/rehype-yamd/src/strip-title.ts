import type {Element, ElementContent, Root, RootContent} from 'hast'
import type {VFile} from 'vfile'

interface Entry {
  id: string
  children: Entry[]
}

/** Removes the heading written as level 1 that opens the page, and its entry in the tables of contents. */
export function stripTitle(tree: Root, file: VFile): undefined {
  const index = tree.children.findIndex((node) => !showsNothing(node) && !isGeneratedList(node))
  const heading = tree.children[index]
  // Where levels are shifted, only remark-yamd knows how a heading was written.
  const offset = file.data.yamdTitleOffset
  if (
    heading?.type !== 'element' ||
    (offset === undefined ? heading.tagName !== 'h1' : heading.position?.start.offset !== offset)
  )
    return

  tree.children.splice(index, isBlank(tree.children[index + 1]) ? 2 : 1)
  const {id} = heading.properties
  const toc = file.data.toc as Entry[] | undefined
  // Another plugin may have put an outline of its own there.
  if (Array.isArray(toc) && toc[0]?.id === id && Array.isArray(toc[0]?.children)) toc.splice(0, 1, ...toc[0].children)
  if (id !== undefined) removeEntries(tree, String(id))
}

/** The entry is the first of each table. The entries under it take its place. */
function removeEntries(parent: Element | Root, id: string): undefined {
  parent.children = parent.children.filter((node) => {
    if (node.type !== 'element') return true
    const item = firstElement(node)
    const link = item?.tagName === 'li' ? firstElement(item) : undefined
    if (!item || !link || !isGeneratedLink(link) || decodeURIComponent(String(link.properties.href)) !== `#${id}`) {
      removeEntries(node, id)
      return true
    }
    const nested = item.children.findLast((child) => child.type === 'element' && child !== link) as Element | undefined
    node.children.splice(node.children.indexOf(item), 1, ...(nested?.children ?? []))
    return firstElement(node) !== undefined
  }) as ElementContent[]
}

function isGeneratedLink(node: Element): boolean {
  return node.tagName === 'a' && !node.position && String(node.properties.href).startsWith('#')
}

function isGeneratedList(node: RootContent): boolean {
  return node.type === 'element' && (node.tagName === 'ul' || node.tagName === 'ol') && !node.position
}

function firstElement(node: Element): Element | undefined {
  return node.children.find((child) => child.type === 'element')
}

function showsNothing(node: RootContent): boolean {
  const type: string = node.type
  const isComment =
    type === 'comment' || (type === 'raw' && 'value' in node && /^<!--(?:(?!-->)[\s\S])*-->\s*$/.test(node.value))
  return isBlank(node) || isComment || type === 'mdxjsEsm'
}

function isBlank(node: RootContent | undefined): boolean {
  return node?.type === 'text' && node.value.trim() === ''
}
