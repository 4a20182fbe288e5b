// `###2 Title` names its level, and `#.1.3 Title` its number. They give the tokens of CommonMark's heading, so all
// that remark-yamd does for headings follows.

import type {Heading, Parents} from 'mdast'
import type {CompileContext, Token} from 'mdast-util-from-markdown'
import {defaultHandlers, type Info, type State as Writer} from 'mdast-util-to-markdown'
import {factorySpace} from 'micromark-factory-space'
import {markdownLineEnding, markdownLineEndingOrSpace} from 'micromark-util-character'
import type {Code, Construct, State} from 'micromark-util-types'
import type {Spelling} from './spelling.js'

declare module 'mdast' {
  interface Heading {
    /** What stood in place of the hashes. */
    marker?: string
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    headingMarker: 'headingMarker'
  }
}

const markerPattern = /^(?:#+[1-6]|#(?:\.\d+){1,6})$/

const markedHeading: Construct = {
  tokenize(effects, ok, nok): State {
    const inMarker = (code: Code): State | undefined => {
      if (code === null || markdownLineEndingOrSpace(code)) {
        const isMarker = markerPattern.test(this.sliceSerialize(effects.exit('headingMarker')))
        return isMarker ? factorySpace(effects, beforeText, 'whitespace')(code) : nok(code)
      }
      effects.consume(code)
      return inMarker
    }

    effects.enter('atxHeading')
    effects.enter('headingMarker')
    return inMarker

    function beforeText(code: Code): State | undefined {
      if (code === null || markdownLineEnding(code)) return nok(code)
      effects.enter('atxHeadingText')
      effects.enter('chunkText', {contentType: 'text'})
      return inText(code)
    }

    function inText(code: Code): State | undefined {
      if (code === null || markdownLineEnding(code)) {
        for (const type of ['chunkText', 'atxHeadingText', 'atxHeading'] as const) effects.exit(type)
        return ok(code)
      }
      effects.consume(code)
      return inText
    }
  }
}

export const heading: Spelling = {
  syntax: {flow: {['#'.charCodeAt(0)]: markedHeading}},
  fromMarkdown: {exit: {headingMarker: readMarker}},
  toMarkdown: {handlers: {heading: write}}
}

function readMarker(this: CompileContext, token: Token): undefined {
  const node = this.stack.at(-1) as Heading
  const marker = this.sliceSerialize(token)
  const value = numberOf(marker)
  node.marker = marker
  node.depth = (value ? value.split('.').length : Number(marker.at(-1))) as Heading['depth']
  if (value) node.children.push({type: 'text', value, position: {start: {...token.start}, end: {...token.end}}})
}

/** The text that a marker puts before the title. */
function numberOf(marker: string): string {
  return marker.startsWith('#.') ? `${marker.slice(2)} ` : ''
}

function write(node: Heading, parent: Parents | undefined, state: Writer, info: Info): string {
  const plain = defaultHandlers.heading(node, parent, state, info)
  const start = `${'#'.repeat(node.depth)} ${numberOf(node.marker ?? '')}`
  // If a plugin has changed the number, the heading is written as any other.
  return node.marker && plain.startsWith(start) ? `${node.marker} ${plain.slice(start.length)}` : plain
}
