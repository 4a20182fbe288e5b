import {Console} from 'node:console'
import {
  createConnection,
  MessageType,
  ShowMessageNotification,
  TextDocumentSyncKind,
  TextDocuments
} from 'vscode-languageserver/node'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {describeError} from '../report.js'
import {diagnose} from './diagnostics.js'
import {format} from './format.js'
import {outline} from './outline.js'
import {Workspace} from './workspace.js'

/** Milliseconds without a change before a document is checked. */
const pause = 100

/** Serve the language server protocol on standard input and output, until the client ends the process. */
export async function serve(): Promise<undefined> {
  // What a config or a plugin logs must not end up in the protocol.
  globalThis.console = new Console(process.stderr)

  const connection = createConnection(process.stdin, process.stdout)
  const documents = new TextDocuments(TextDocument)
  const timers = new Map<string, NodeJS.Timeout>()
  const warn = (message: string): Promise<void> =>
    connection.sendNotification(ShowMessageNotification.type, {type: MessageType.Warning, message})
  let workspace = new Workspace([], warn)

  function schedule(document: TextDocument): undefined {
    clearTimeout(timers.get(document.uri))
    timers.set(document.uri, setTimeout(check, pause, document))
  }

  async function check(document: TextDocument): Promise<undefined> {
    const {uri, version} = document
    const diagnostics = await diagnose(document, workspace)
    if (documents.get(uri) !== document || document.version !== version) return
    await connection.sendDiagnostics({uri, version, diagnostics})
  }

  connection.onInitialize(({workspaceFolders, rootUri}) => {
    workspace = new Workspace(workspaceFolders?.map(({uri}) => uri) ?? [rootUri ?? ''], warn)
    return {
      serverInfo: {name: 'yamd'},
      capabilities: {
        textDocumentSync: {openClose: true, change: TextDocumentSyncKind.Incremental, save: true},
        documentFormattingProvider: true,
        documentSymbolProvider: {label: 'YAMD'}
      }
    }
  })

  documents.onDidChangeContent(({document}) => schedule(document))
  // A saved file may be the config, or the target of links.
  documents.onDidSave(() => documents.all().forEach(schedule))
  connection.onDidChangeWatchedFiles(() => documents.all().forEach(schedule))

  documents.onDidClose(({document: {uri}}) => {
    clearTimeout(timers.get(uri))
    timers.delete(uri)
    return connection.sendDiagnostics({uri, diagnostics: []})
  })

  connection.onDocumentFormatting(async ({textDocument}) => {
    const document = documents.get(textDocument.uri)
    try {
      return document ? await format(document, workspace) : []
    } catch (error) {
      await warn(describeError(error))
      return []
    }
  })

  connection.onDocumentSymbol(({textDocument}) => {
    const document = documents.get(textDocument.uri)
    // The diagnostics say why a document cannot be read.
    return document ? outline(document, workspace).catch(() => []) : []
  })

  documents.listen(connection)
  connection.listen()
}
