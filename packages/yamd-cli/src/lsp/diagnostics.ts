import {dirname} from 'node:path'
import {type Diagnostic, DiagnosticSeverity} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {createChecker} from '../check/checker.js'
import {isIgnored} from '../find.js'
import {isFile} from '../paths.js'
import {VFile} from '../pipeline.js'
import {addError, sortMessages} from '../report.js'
import {configOf} from './config.js'
import {toRange} from './range.js'

/** The messages of `yamd check` for one document. Never throws. */
export async function diagnose(document: TextDocument, path: string, root: string): Promise<Diagnostic[]> {
  const file = new VFile({path, value: document.getText()})

  try {
    if (await isIgnored(dirname(path), path)) return []
    await createChecker(await configOf(document, path), {site: {roots: [root], has: isFile}})(file)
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
