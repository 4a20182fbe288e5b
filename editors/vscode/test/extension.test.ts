import {expect, test, vi} from 'vitest'
import {activate, deactivate} from '../src/extension.ts'

const {log, on, listen, workspace} = vi.hoisted(() => {
  const on = {}
  const listen = (name) => (listener) => {
    on[name] = listener
  }
  const watcher = {onDidCreate: listen('create'), onDidChange: listen('change'), onDidDelete: listen('delete')}
  const workspace = {
    isTrusted: false,
    onDidGrantWorkspaceTrust: listen('trust'),
    onDidChangeWorkspaceFolders: listen('folders'),
    createFileSystemWatcher: () => watcher
  }
  return {log: [], on, listen, workspace}
})

vi.mock('vscode', () => ({workspace, commands: {registerCommand: (name, run) => listen(name)(run)}}))
vi.mock('vscode-languageclient/node', () => ({
  TransportKind: {},
  LanguageClient: class {
    isRunning = () => log.at(-1) === 'start'
    start = async () => log.push('start')
    stop = async () => log.push('stop')
  }
}))

test('the server runs only in a trusted workspace, and restarts when the config changes', async () => {
  await activate({subscriptions: [], asAbsolutePath: String})
  await on.change()
  await on['yamd.restart']()
  expect(log).toEqual([])

  workspace.isTrusted = true
  await Promise.all([on.trust(), on.change(), deactivate()])
  expect(log).toEqual(['start', 'stop', 'start', 'stop'])
})
