import {dirname} from 'node:path'
import type {TextEdit} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {createFormatter} from '../format/text.js'
import {isIgnored} from '../ignore.js'
import {formatMessages} from '../report.js'
import type {Workspace} from './workspace.js'

/** What `yamd format` would change. Throws the reason if it would refuse. */
export async function format(document: TextDocument, workspace: Workspace): Promise<TextEdit[]> {
  const path = workspace.pathOf(document)
  const before = document.getText()
  const range = {start: document.positionAt(0), end: document.positionAt(before.length)}
  if (isIgnored(dirname(path), path)) return []
  const formatText = createFormatter(await workspace.configOf(document))
  const {text, file} = await formatText(before, path)
  if (text === undefined) throw new Error(formatMessages(file).join('\n'))
  return text === before ? [] : [{range, newText: text}]
}
