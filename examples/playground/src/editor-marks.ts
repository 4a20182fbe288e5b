import {type Diagnostic, setDiagnostics} from '@codemirror/lint'
import type {EditorState, Text, TransactionSpec} from '@codemirror/state'
import {maxMessages} from './messages.js'
import type {Message, Point} from './render.js'

/** Underline the place of each message, with a sign in the gutter and the reason in a tooltip. */
export function setMarks(state: EditorState, messages: Message[]): TransactionSpec {
  const diagnostics = messages.slice(0, maxMessages).map((message) => toDiagnostic(state.doc, message))
  return setDiagnostics(state, diagnostics)
}

/** A point may lie outside the text: the messages stay while the options are wrong, and the text can still change. */
export function toOffset(text: Text, {line, column}: Point): number {
  const {from, to} = text.line(Math.min(line, text.lines))
  return Math.min(from + column - 1, to)
}

/** Only the first line is marked, as a message may be about a long block. */
function toDiagnostic(text: Text, {reason, ruleId, fatal, start, end}: Message): Diagnostic {
  const from = toOffset(text, start)
  const firstCharacter = (text.sliceString(from, from + 2).codePointAt(0) ?? 0) > 0xffff ? 2 : 1
  const to = Math.min(Math.max(toOffset(text, end), from + firstCharacter), text.lineAt(from).to)
  return {from, to, severity: fatal ? 'error' : 'warning', message: reason, source: ruleId}
}
