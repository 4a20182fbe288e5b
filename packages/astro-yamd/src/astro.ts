// What we use of Astro's types, so that neither we nor our types depend on a version of them.

export interface Config {
  root: URL
  srcDir: URL
  cacheDir: URL
  base: string
  trailingSlash: 'always' | 'ignore' | 'never'
  build: {assets: string; assetsPrefix?: Record<string, string> | string; format: 'directory' | 'file' | 'preserve'}
  integrations: {name: string}[]
  markdown: {processor?: Processor; syntaxHighlight?: unknown}
}

export interface Processor {
  name: string
  /** Astro empties its cache of pages when these change. */
  options: Record<string, unknown>
}

export interface Logger {
  warn(message: string): unknown
  error(message: string): unknown
}

export type Command = 'build' | 'dev' | 'preview' | 'sync'

export interface SetupContext {
  command: Command
  config: Config
  logger: Logger
  addWatchFile(path: string): unknown
  updateConfig(config: object): unknown
}

export interface DevServer {
  watcher: {
    on(event: 'all', listener: (event: string, path: string) => unknown): unknown
    emit(event: 'change', path: string): unknown
  }
  middlewares: {use(handle: (request: {url?: string}, response: Response, next: () => unknown) => unknown): unknown}
}

interface Response {
  setHeader(name: string, value: string): unknown
  end(body: string): unknown
}
