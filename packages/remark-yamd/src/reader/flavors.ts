import type {FlavoredBlocks} from 'mdast-util-yamd-blocks/internal'
import type {FlavoredHeadings} from 'mdast-util-yamd-headings/internal'
import type {Options} from './settings.js'

/** Options, and a few settings that only a flavor has. */
type Flavored = Omit<Options, 'blocks' | 'headings' | 'links'> & {
  blocks?: Exclude<Options['blocks'], boolean> & FlavoredBlocks
  headings?: Exclude<Options['headings'], boolean> & FlavoredHeadings
  links?: {routes: true}
}

const vitepressKinds = ['info', 'tip', 'warning', 'danger', 'details', 'note', 'important', 'caution']

/** The options that each tool's documents need. Nothing else knows of flavors. */
export const flavors: Record<Flavor, Flavored> = {
  chat: {
    escape: false,
    frontmatter: false,
    attributes: false,
    toc: false,
    headings: {idComments: false},
    blocks: {autoClose: true, embeds: false, highlight: false, ownKinds: false}
  },
  docusaurus: {
    escape: false,
    attributes: {dottedIds: true},
    blocks: {titles: true, autoClose: true, titleAttribute: true}
  },
  jekyll: {escape: false, attributes: {dottedIds: true}, blocks: {markdownInHtml: true, embeds: false}},
  mkdocs: {
    escape: false,
    headings: {style: 'python'},
    attributes: {dottedIds: true},
    blocks: {titles: true, admonition: true, markdownInHtml: true}
  },
  obsidian: {escape: false, blocks: {alert: 'any'}},
  pandoc: {
    escape: false,
    headings: {style: 'pandoc'},
    attributes: {dottedIds: true},
    blocks: {callout: [], figures: 'alt'},
    references: {headings: true}
  },
  starlight: {escape: false, blocks: {titles: true, autoClose: true, titleAttribute: true}},
  vitepress: {
    escape: false,
    headings: {style: 'vitepress'},
    attributes: {dottedIds: true, trailing: true},
    blocks: {titles: true, autoClose: true, callout: vitepressKinds},
    links: {routes: true}
  }
}

export type Flavor = 'chat' | 'docusaurus' | 'jekyll' | 'mkdocs' | 'obsidian' | 'pandoc' | 'starlight' | 'vitepress'
