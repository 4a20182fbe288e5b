import {dirname} from 'node:path'
import type {TextEdit} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {isIgnored} from '../find.js'
import {formatText} from '../format/text.js'
import {formatMessages} from '../report.js'
import {configOf} from './config.js'

/** What `yamd format` would change. Throws the reason if it would refuse. */
export async function format(document: TextDocument, path: string): Promise<TextEdit[]> {
  const before = document.getText()
  const range = {start: document.positionAt(0), end: document.positionAt(before.length)}
  if (await isIgnored(dirname(path), path)) return []
  const {text, file} = await formatText(before, path, await configOf(document, path))
  if (text === undefined) throw new Error(formatMessages(file).join('\n'))
  return text === before ? [] : [{range, newText: text}]
}
