import type {Element, ElementContent, Root, RootContent} from 'hast'
import {sanitize} from 'hast-util-sanitize'
import {find, html} from 'property-information'
import type {VFile} from 'vfile'
import {source, unsafeAdvice} from '../report.js'
import {walkHtml} from '../walk-html.js'
import {parseRawHtml} from './parse.js'
import {opaqueTagNames, schema} from './schema.js'
import {removeUnsafeUrls} from './urls.js'

/** Turn raw HTML into the elements that the schema allows, and report the rest. Generated elements stay as they are. */
export function sanitizeRawHtml(tree: Root, file: VFile): Root {
  const {children, findGenerated} = parseRawHtml(tree, file)
  let lastPosition = tree.position

  function clean(node: RootContent): ElementContent[] {
    if (node.type === 'text') return [node]
    if (node.type !== 'element') return []

    // The parser mends misnested tags with copies, which have no place of their own.
    node.position ??= lastPosition
    lastPosition = node.position

    const element = findGenerated(node) ?? sanitizeElement(node, file)
    if (element) return [{...element, children: node.children.flatMap(clean)}]

    const isOpaque = opaqueTagNames.includes(node.tagName)
    const hadContent = isOpaque && (node.content ?? node).children.length > 0
    report(`\`<${node.tagName}>\`${hadContent ? ' and its content' : ''}`, node, file)
    return isOpaque ? [] : node.children.flatMap(clean)
  }

  reportPageTags(tree, file)
  return {...tree, children: children.flatMap(clean)}
}

/** An element with only its allowed attributes and no children, or nothing if it is not allowed. */
function sanitizeElement(node: Element, file: VFile): Element | undefined {
  // The schema would turn any other input into a checkbox.
  if (node.tagName === 'input' && node.properties.type !== 'checkbox') return undefined

  const element = sanitize({...node, children: []}, schema)
  if (element.type !== 'element') return undefined

  for (const name of Object.keys(node.properties)) {
    if (!Object.hasOwn(element.properties, name)) {
      report(`\`${find(html, name).attribute}\` from \`<${node.tagName}>\``, node, file)
    }
  }

  removeUnsafeUrls(element, file)
  return element
}

/** The parser drops the tags of a whole page from a fragment, without a trace in the tree. */
function reportPageTags(tree: Root, file: VFile): undefined {
  walkHtml(tree, (node) => {
    if (node.type !== 'raw') return
    for (const [, name] of node.value.matchAll(/<!--.*?(?:-->|$)|<(html|head|body|frameset|frame)[\s/>]/gis)) {
      if (name) report(`\`<${name.toLowerCase()}>\``, node, file)
    }
  })
}

function report(what: string, node: RootContent, file: VFile): undefined {
  file.message(`Removed ${what}${unsafeAdvice}`, {
    place: node.position,
    ruleId: 'unsafe-html',
    source
  })
}
