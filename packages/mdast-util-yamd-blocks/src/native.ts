import type {Nodes} from 'mdast'
import {mayCloseBlocks, mayHaveBlocks, readAdmonition, readTab} from 'micromark-extension-yamd-blocks/internal'
import type {NativeHints} from 'yamd-feature'
import type {BlocksOptions} from './from-markdown.js'

export function blocksForNative({admonition, tabs, gallery, figures, markdownInHtml}: BlocksOptions): NativeHints {
  return {needsBlock, ...(admonition && {opensIndented})}

  function needsBlock(markup: string, {type}: Nodes): boolean {
    // In an element with `markdown="span"`, an indented line is no code.
    if (type === 'code') return markdownInHtml === true && /^[ \t]/.test(markup)
    if (type === 'html') return mayCloseBlocks(markup) || (markdownInHtml === true && !/^\s*<!--/.test(markup))
    if (markdownInHtml && /^[ \t>]*</m.test(markup)) return true
    return (Boolean(gallery || figures) && markup.includes('![')) || mayHaveBlocks(markup)
  }

  function opensIndented(line: string): boolean {
    return (readAdmonition(line) ?? (tabs === false ? undefined : readTab(line))) !== undefined
  }
}
