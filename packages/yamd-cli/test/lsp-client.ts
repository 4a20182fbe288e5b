import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {onTestFinished} from 'vitest'
import {createMessageConnection, StreamMessageReader, StreamMessageWriter} from 'vscode-languageserver/node'

/** Start a server with Node and these arguments, as an editor would that has `root` open. */
export async function connect(args, root, atEnd = onTestFinished) {
  const server = spawn(process.execPath, args, {stdio: ['pipe', 'pipe', 'ignore']})
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin)
  )
  const shown = []
  const uriOf = (name) => (name.includes(':') ? name : pathToFileURL(join(root, name)).href)
  const ask = (method, name, rest) => connection.sendRequest(method, {textDocument: {uri: uriOf(name)}, ...rest})

  /** Notify the server, and give the diagnostics that it answers with. */
  const tell = (method, name, fields, rest) =>
    new Promise((resolve) => {
      connection.onNotification('textDocument/publishDiagnostics', ({uri, diagnostics}) => {
        if (uri === uriOf(name)) resolve(diagnostics)
      })
      connection.sendNotification(method, {textDocument: {uri: uriOf(name), ...fields}, ...rest})
    })

  atEnd(() => void server.kill())
  connection.onNotification('window/showMessage', ({message}) => void shown.push(message))
  connection.onClose(() => connection.dispose())
  connection.listen()
  await connection.sendRequest('initialize', {processId: null, rootUri: pathToFileURL(root).href, capabilities: {}})
  await connection.sendNotification('initialized', {})

  return {
    shown,
    open: (name, text, languageId = 'markdown') => tell('textDocument/didOpen', name, {languageId, version: 1, text}),
    change: (name, range, text) =>
      tell('textDocument/didChange', name, {version: 2}, {contentChanges: [{range, text}]}),
    close: (name) => tell('textDocument/didClose', name),
    format: (name) => ask('textDocument/formatting', name, {options: {tabSize: 2, insertSpaces: true}}),
    outline: (name) => ask('textDocument/documentSymbol', name),
    async exit() {
      await connection.sendRequest('shutdown')
      connection.sendNotification('exit')
      return (await once(server, 'exit'))[0]
    }
  }
}
