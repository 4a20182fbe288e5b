import {dirname} from 'node:path'
import {VFile} from 'vfile'
import {type Diagnostic, DiagnosticSeverity} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {createChecker} from '../check/checker.js'
import {isIgnored} from '../ignore.js'
import {isFile} from '../paths.js'
import {addError, sortMessages} from '../report.js'
import {toRange} from './range.js'
import type {Workspace} from './workspace.js'

/** The messages of `yamd check` for one document. Never throws. */
export async function diagnose(document: TextDocument, workspace: Workspace): Promise<Diagnostic[]> {
  const path = workspace.pathOf(document)
  const file = new VFile({path, value: document.getText()})

  try {
    if (isIgnored(dirname(path), path)) return []
    await createChecker(await workspace.configOf(document), {site: {roots: workspace.roots, has: isFile}})(file)
  } catch (error) {
    addError(file, error, 'check-failed')
  }

  return sortMessages(file).map(({place, fatal, reason, ruleId, source}) => ({
    range: toRange(place),
    severity: fatal ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    message: reason,
    code: ruleId,
    source
  }))
}
