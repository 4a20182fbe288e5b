// The grammar. Wherever a block can start, the first of these that finds its end wins.
//
//   document    = [metadata] block*
//   metadata    = "---" text ^"---"
//   block       = code | collapsible | embed | highlight | list | image+ | "-----" | heading | inline+
//   code        = "```" lang ⏎ text ^"```" ⏎
//   collapsible = "{%" [" "+ title] ⏎ block* ^"%}"
//   embed       = "{{" kind "|" args "}}" ⏎
//   highlight   = "!!" [" " title] ⏎ ["! " icon ⏎] inline+ (break inline+)* ^"!!"
//   list        = (indent ("- " | "+ ") inline* ⏎ [list])+
//   image       = "!" anchor ⏎
//   heading     = "#"{1,6} " " (anchor | text)*
//   inline      = "~~" text "~~" | "_" text "_" | bold | anchor | "`" text "`" | "*" text "*" | text
//   bold        = "**" ("~~" text "~~" | "_" text "_" | text)* "**"
//   anchor      = "[" text "](" text ")"
//
// ^ is the start of a line, and a break is an empty line. Only the first four blocks may hold a break.

import {matchCode, readCode} from './code.js'
import * as codes from './codes.js'
import {closerOf, openCollapsible} from './collapsible.js'
import {matchEmbed, readEmbed} from './embed.js'
import {matchHighlight, readHighlight} from './highlight.js'
import {readImages} from './images.js'
import {readParagraph, readTextBlock} from './inlines.js'
import {markerAt, readList} from './list.js'
import {readMetadata} from './metadata.js'
import {Reader, type ReadOptions} from './reader.js'
import {nowhere, runAt} from './search.js'
import type {Sink} from './sink.js'
import {readTitle} from './title.js'

export function read(text: string, sink: Sink, options: ReadOptions = {}): undefined {
  if (typeof text !== 'string') throw new TypeError(`Expected YAMD as a string, not \`${typeof text}\``)
  const reader = new Reader(text, sink, options)
  readBlocks(reader, readMetadata(reader), reader.end, false)
}

function readBlocks(reader: Reader, start: number, end: number, nested: boolean): undefined {
  for (let index = reader.skipEmpty(start); index < end; ) {
    const closer = nested ? reader.collapsibleEnds.next(index) : nowhere
    index = reader.skipEmpty(readBlock(reader, index, closer))
  }
}

/** Reads one block and returns its end. Only code and collapsibles may pass `closer`, the next `%}` that counts. */
function readBlock(reader: Reader, start: number, closer: number): number {
  const {sink, text} = reader
  const code = reader.at(start)
  const marked = code === codes.bang || reader.isLineStart(start) ? code : -1
  const end = matchFenced(reader, start, closer)

  if (end !== -1) {
    if (code === codes.backtick) readCode(reader, start, end)
    else if (code === codes.leftBrace) readEmbed(reader, start, end)
    else readHighlight(reader, start, end)
    return end
  }

  if (marked === codes.leftBrace) {
    const body = openCollapsible(reader, start)
    const close = body === -1 ? -1 : closerOf(reader, body, skipBlock)
    if (close !== -1) return readCollapsible(reader, start, body, close)
  }

  if (marked === codes.dash && runAt(text, start) === 5) {
    sink.start('ThematicBreak', start, start + 5)
    sink.end('ThematicBreak', start + 5, start + 5)
    return start + 5
  }

  const limit = reader.plainEnd(start, closer)
  if ((marked === codes.dash || marked === codes.plus) && markerAt(reader, start) === start) {
    return readList(reader, start, 0, limit)
  }
  if (marked === codes.bang && readImages(reader, start, limit)) return limit

  const level = marked === codes.hash ? runAt(text, start) : 0
  if (level > 0 && level <= 6 && reader.isOneSpace(start + level)) {
    readTextBlock(reader, 'Heading', start, start + level + 1, limit)
  } else {
    readParagraph(reader, start, limit)
  }
  return limit
}

function readCollapsible(reader: Reader, start: number, body: number, close: number): number {
  reader.enter(start)
  reader.sink.start('Collapsible', start, start + 2)
  if (reader.at(start + 2) === codes.space) readTitle(reader, 'Collapsible', start + 2 + runAt(reader.text, start + 2))
  readBlocks(reader, body, close, true)
  reader.sink.end('Collapsible', close, close + 2)
  reader.leave()
  return close + 2
}

/** The end of the code, embed or highlight at `start`, or -1. */
function matchFenced(reader: Reader, start: number, closer: number): number {
  const code = reader.at(start)
  if (code === codes.backtick) return reader.isLineStart(start) ? matchCode(reader, start) : -1
  if (code === codes.leftBrace) return reader.isLineStart(start) ? matchEmbed(reader, start, closer) : -1
  return code === codes.bang && reader.isLineStart(start) ? matchHighlight(reader, start, closer) : -1
}

/** The end of the block at `start` in a collapsible, if it is not one itself. */
function skipBlock(reader: Reader, start: number): number {
  const closer = reader.collapsibleEnds.next(start)
  const end = matchFenced(reader, start, closer)
  if (end !== -1) return end
  const isRule = reader.at(start) === codes.dash && reader.isLineStart(start) && runAt(reader.text, start) === 5
  // A list can end sooner, but what follows it then runs to the same place.
  return isRule ? start + 5 : reader.plainEnd(start, closer)
}
