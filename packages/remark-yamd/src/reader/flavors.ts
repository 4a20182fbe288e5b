import type {Options} from './settings.js'

const vitepressKinds = ['info', 'tip', 'warning', 'danger', 'details', 'note', 'important', 'caution']

/** The options that each tool's documents need. Nothing else knows of flavors. */
export const flavors: Record<Flavor, Omit<Options, 'links'> & {links?: {routes: true}}> = {
  docusaurus: {escape: false, blocks: {titles: true, autoClose: true}},
  jekyll: {escape: false, blocks: {markdownInHtml: true, embeds: false}},
  mkdocs: {escape: false, headings: {style: 'python'}, blocks: {titles: true, admonition: true, markdownInHtml: true}},
  obsidian: {escape: false, blocks: {alert: 'any'}},
  pandoc: {
    escape: false,
    headings: {style: 'pandoc'},
    blocks: {callout: [], figures: 'alt'},
    references: {headings: true}
  },
  starlight: {escape: false, blocks: {titles: true, autoClose: true}},
  vitepress: {
    escape: false,
    headings: {style: 'vitepress'},
    attributes: {trailing: true},
    blocks: {titles: true, autoClose: true, callout: vitepressKinds},
    links: {routes: true}
  }
}

export type Flavor = 'docusaurus' | 'jekyll' | 'mkdocs' | 'obsidian' | 'pandoc' | 'starlight' | 'vitepress'
