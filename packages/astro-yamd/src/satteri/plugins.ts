import type {Element, ElementContent} from 'hast'
import type {Nodes} from 'mdast'
import type {HastPluginDefinition, MdastPluginDefinition} from 'satteri'
import {carrierName, handOver} from '../carrier.js'
import {finishCode} from '../code.js'
import type {Page} from '../site.js'
import {adapt} from './adapt.js'
import {type Block, graft} from './graft.js'

/** What the plugins have to do to one page. */
export interface Job {
  page: Page
  blocks: Block[] | undefined
}

type Factory<Plugin> = (context: {data: {astro?: {frontmatter: object}}}) => Plugin[]

export function ourMdastPlugins(jobs: WeakMap<object, Job>): Factory<MdastPluginDefinition> {
  return ({data}) => {
    const job = data.astro && jobs.get(data.astro.frontmatter)
    return job ? [...(job.blocks ? [graftPlugin(job.blocks)] : []), linksPlugin(job.page)] : []
  }
}

export function ourHastPlugins(jobs: WeakMap<object, Job>): Factory<HastPluginDefinition> {
  return ({data}) => (data.astro && jobs.get(data.astro.frontmatter)?.blocks ? [carriersPlugin] : [])
}

function graftPlugin(blocks: Block[]): MdastPluginDefinition {
  return {
    name: 'astro-yamd',
    options: {position: true},
    before(root, context): undefined {
      const children = graft(blocks, root.children as Nodes[], adapt)
      context.replaceNode(root, {type: 'root', children} as typeof root)
    }
  }
}

function linksPlugin(page: Page): MdastPluginDefinition {
  return {
    name: 'astro-yamd-links',
    link(node, context): undefined {
      const url = page.linkTo(node.url)
      if (url) context.setProperty(node, 'url', url)
    },
    definition(node, context): undefined {
      const url = page.linkTo(node.url)
      if (url) context.setProperty(node, 'url', url)
    }
  }
}

const carriersPlugin: HastPluginDefinition = {
  name: 'astro-yamd-carriers',
  element: {
    filter: [carrierName],
    visit(node, context): undefined {
      const carrier = node as Element
      const content = carrier.properties.dataYamdCode ? finishCode(editable(carrier)) : handOver(carrier)
      context.replaceNode(node, content as (typeof node)[])
    }
  }
}

/** Sätteri's nodes are views of its own memory. Those that are neither elements nor text go back to it as they are. */
function editable<Node extends ElementContent>(node: Node): Node {
  if (node.type === 'text') return {type: 'text', value: node.value} as Node
  if (node.type !== 'element') return node
  const {tagName, properties, children} = node
  return {type: 'element', tagName, properties: {...properties}, children: children.map(editable)} as Node
}
