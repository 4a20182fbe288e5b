import {commands, type ExtensionContext, workspace} from 'vscode'
import {LanguageClient, TransportKind} from 'vscode-languageclient/node'

let client: LanguageClient | undefined
let pending: Promise<unknown> = Promise.resolve()

export async function activate(context: ExtensionContext): Promise<undefined> {
  const server = context.asAbsolutePath('bundle/server.mjs')
  const restart = (): Promise<unknown> => enqueue(() => start(server))
  // Node imports a module once, so a changed config needs a new process.
  const configs = workspace.createFileSystemWatcher('**/{yamd.config.json,yamd.config.js,yamd.config.mjs,.yamdignore}')

  context.subscriptions.push(
    configs,
    configs.onDidCreate(restart),
    configs.onDidChange(restart),
    configs.onDidDelete(restart),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeWorkspaceFolders(restart),
    commands.registerCommand('yamd.restart', restart)
  )
  await restart()
}

export function deactivate(): Promise<unknown> {
  return enqueue(stop)
}

/** One step at a time, as a client cannot stop while it starts. */
function enqueue(step: () => Promise<undefined>): Promise<unknown> {
  pending = pending.then(step, step)
  return pending
}

async function start(module: string): Promise<undefined> {
  // A config file and its plugins are the workspace's code.
  if (!workspace.isTrusted) return
  await stop()
  const documentSelector = ['markdown', 'mdx', 'yamd'].flatMap((language) =>
    ['file', 'untitled'].map((scheme) => ({language, scheme}))
  )
  client ??= new LanguageClient('yamd', 'YAMD', {module, transport: TransportKind.stdio}, {documentSelector})
  await client.start()
}

async function stop(): Promise<undefined> {
  if (client?.isRunning()) await client.stop()
}
