import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import {type Options, parseAttributes} from 'remark-yamd'
import remarkYamdNative from 'remark-yamd-native'
import {deserialize, serialize} from 'yamd-core'
import * as inputs from './inputs.js'
import {addsNoScript, listIsRead, matterIsRead, type Oracle, survivesFormatting, yamdRoundTrips} from './oracles.js'
import {createPipeline} from './pipelines.js'

import {compareReaders, neighbours} from './readers.js'

export interface Target {
  name: string
  input: inputs.Input
  oracles: Oracle[]
  /** What is timed, and the same work without our plugins. */
  work: (text: string) => unknown
  bareWork?: (text: string) => unknown
}

const everything: Options = {
  attributes: {trailing: true},
  blocks: {collapsible: true, gallery: true},
  frontmatter: {bare: true, comment: true}
}

const bare = createPipeline([remarkGfm])
const bareMdx = createPipeline([remarkMdx])
const mdx = createPipeline([remarkMdx], {})
const yamd = createPipeline([], {dialect: 'yamd'})

function markdown(name: string, input: inputs.Input, options: Options, ...others: Oracle[]): Target {
  const ours = createPipeline([remarkGfm], options)
  const oracles = [addsNoScript(ours), survivesFormatting(ours, bare), ...others]
  return {name, input, oracles, work: ours.html, bareWork: bare.html}
}

function native(name: string, input: inputs.Input, options: Options): Target {
  const comparisons = Object.values(neighbours).map((plugins) => compareReaders(plugins, options))
  const oracle: Oracle = (text) => (comparisons.some((compare) => compare(text)) ? 'the readers differ' : undefined)
  const {html} = createPipeline([remarkGfm, [remarkYamdNative, options]])
  return {name, input, oracles: [oracle], work: html, bareWork: bare.html}
}

function unlessInvalidMdx(oracle: Oracle): Oracle {
  return (text) => {
    try {
      return oracle(text)
    } catch (error) {
      if (!(error instanceof Error && 'source' in error && /^(micromark|mdast).+-mdx/.test(String(error.source))))
        throw error
    }
  }
}

export const targets: Target[] = [
  markdown('attributes', inputs.attributes, {}),
  markdown('attributes, all options', inputs.attributes, everything),
  markdown('blocks', inputs.blocks, {}),
  markdown('blocks, all options', inputs.blocks, everything),
  markdown('blocks, MkDocs', inputs.blocks, {flavor: 'mkdocs'}),
  markdown('blocks, VitePress and Obsidian', inputs.blocks, {flavor: 'vitepress', blocks: {alert: 'any'}}),
  markdown('media and references', inputs.media, {media: true, flavor: 'pandoc', references: {links: {b: '/b'}}}),
  markdown('code', inputs.code, {}),
  markdown('front matter', inputs.frontMatter, everything, matterIsRead),
  {
    name: 'MDX',
    input: inputs.mdx,
    oracles: [addsNoScript(mdx), survivesFormatting(mdx, bareMdx)].map(unlessInvalidMdx),
    work: mdx.html,
    bareWork: bareMdx.html
  },
  native('native, pages', inputs.pages, {}),
  native('native, MkDocs', inputs.pages, {flavor: 'mkdocs'}),
  native('native, all options', inputs.pages, {...everything, media: true, references: {headings: true}}),
  native('native, text', inputs.text, {}),
  native('native, text without strict escapes', inputs.text, {escape: false}),
  {name: 'parseAttributes', input: inputs.lists, oracles: [listIsRead], work: parseAttributes},
  {name: 'YAMD', input: inputs.yamd, oracles: [addsNoScript(yamd), survivesFormatting(yamd)], work: yamd.html},
  {name: 'yamd-core', input: inputs.yamd, oracles: [yamdRoundTrips], work: (text) => serialize(deserialize(text))}
]
