import {dirname} from 'node:path'
import {type Diagnostic, DiagnosticSeverity} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {createLinkCheck} from '../check/links.js'
import {findConfig} from '../config.js'
import {isIgnored} from '../find.js'
import {VFile} from '../pipeline.js'
import {createLintProcessor} from '../processors.js'
import {addError, sortMessages} from '../report.js'
import {toRange} from './range.js'

/** The messages of `yamd check` for one document. Never throws. */
export async function diagnose(document: TextDocument, path: string): Promise<Diagnostic[]> {
  const file = new VFile({path, value: document.getText()})

  try {
    if (await isIgnored(dirname(path), path)) return []
    const config = await findConfig(dirname(path))
    const processor = createLintProcessor(config, path).use(createLinkCheck, config)
    await processor.run(processor.parse(file), file)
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
