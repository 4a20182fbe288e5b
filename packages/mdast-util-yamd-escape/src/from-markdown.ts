import type {Paragraph, Root} from 'mdast'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import type {} from 'micromark-extension-yamd-escape'
import {shift} from 'yamd-feature'
import {reportIfMeantToShow} from './dropped.js'
import {noteEscape} from './escaped-urls.js'

const inLinkString = new WeakSet<CompileContext['data']>()

/** Reads the tokens of `strictEscape`, and reports the backslashes that were probably meant to show. */
export function strictEscapeFromMarkdown(): Extension {
  return {
    enter: {
      definitionDestination: enterLinkString,
      definitionTitle: enterLinkString,
      resourceDestination: enterLinkString,
      resourceTitle: enterLinkString
    },
    exit: {
      characterEscape: exitEscape,
      definitionDestination: exitLinkString,
      definitionTitle: exitLinkString,
      resourceDestination: exitLinkString,
      resourceTitle: exitLinkString
    }
  }
}

function enterLinkString(this: CompileContext): undefined {
  inLinkString.add(this.data)
}

function exitLinkString(this: CompileContext): undefined {
  inLinkString.delete(this.data)
}

function exitEscape(this: CompileContext, token: Token): undefined {
  const siblings = (this.stack.at(-1) as Paragraph).children
  const text = siblings.at(-1)
  if (text?.type !== 'text') return
  const character = this.sliceSerialize(token).slice(1)

  // micromark reads info strings and labels as it reads destinations and titles, but those follow CommonMark.
  if (token._strictEscape === 'string' && !inLinkString.has(this.data)) {
    text.value = `${text.value.slice(0, -character.length)}\\${character}`
    return
  }

  if (token._strictEscape) reportIfMeantToShow(this.stack[0] as Root, character, shift(token.start, 0))
  if (/[\w.:/@-]/.test(character)) noteEscape(this, siblings)
}
