// `!video[…](…)` and `!audio[…](…)` are images with a longer marker.

import type {CompileContext, Extension as FromMarkdown, Token} from 'mdast-util-from-markdown'
import {labelStartImage} from 'micromark-core-commonmark'
import {codes, types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, Extension, State, TokenType} from 'micromark-util-types'

export type MediaKind = 'audio' | 'video'

declare module 'mdast' {
  interface Image {
    /** The word in `!video[` or `!audio[`. */
    media?: MediaKind | undefined
  }

  interface ImageReference {
    /** The word in `!video[` or `!audio[`. */
    media?: MediaKind | undefined
  }
}

export function mayHaveMarker(text: string): boolean {
  return /!(?:audio|video)\[/.test(text)
}

/** CommonMark's `![` with a word in its marker, so that CommonMark's `]` does the rest. */
function labelStart(word: string): Construct {
  return {
    resolveAll: labelStartImage.resolveAll,
    tokenize(effects, ok, nok): State {
      // The marker stays open for the word.
      const exit = (type: TokenType): unknown => type === types.labelImageMarker || effects.exit(type)
      let size = 0
      let bracket: State | undefined

      return (code) => {
        bracket = labelStartImage.tokenize.call(this, {...effects, exit} as Effects, ok, nok)(code)
        return inWord
      }

      function inWord(code: Code): State | undefined {
        if (size === word.length) {
          effects.exit(types.labelImageMarker)
          return bracket?.(code)
        }
        if (code !== word.charCodeAt(size++)) return nok(code)
        effects.consume(code)
        return inWord
      }
    }
  }
}

export const mediaSyntax: Extension = {text: {[codes.exclamationMark]: [labelStart('audio'), labelStart('video')]}}

export const mediaFromMarkdown: FromMarkdown = {
  enter: {
    labelImageMarker(this: CompileContext, token: Token): undefined {
      const word = this.sliceSerialize(token).slice(1)
      // The label's text is on top of the stack.
      const node = this.stack.at(-2)
      if (node?.type === 'image' && word) node.media = word as MediaKind
    }
  }
}
