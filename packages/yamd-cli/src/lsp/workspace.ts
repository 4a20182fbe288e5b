import {dirname, join, relative, sep} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import type {Config} from '../config.js'
import {findConfig, type Trust} from '../config-file.js'
import {isInside, realPath} from '../paths.js'
import {isDocument} from '../reader.js'

/** The folders that the editor has open. Opening a file elsewhere, or one of a dependency, must run no code. */
export class Workspace implements Trust {
  readonly roots: string[]
  readonly #warn: (message: string) => unknown
  readonly #refused = new Set<string>()

  constructor(uris: string[], warn: (message: string) => unknown) {
    this.roots = uris.flatMap((uri) => toPath(uri) ?? [])
    this.#warn = warn
  }

  /** The path that decides a document's language and config. A buffer with no file counts as one in the first folder. */
  pathOf({uri, languageId}: TextDocument): string {
    const path = toPath(uri) ?? join(this.roots[0] ?? process.cwd(), 'untitled')
    if (isDocument(path)) return path
    return `${path}.${languageId === 'yamd' || languageId === 'mdx' ? languageId : 'md'}`
  }

  /** A markdown file is MDX if the editor says so. */
  async configOf(document: TextDocument): Promise<Config> {
    const config = await findConfig(dirname(this.pathOf(document)), this)
    return document.languageId === 'mdx' ? {...config, mdx: true} : config
  }

  allows(path: string): boolean {
    const real = realPath(path)
    const holds = (root: string): boolean =>
      isInside(root, real) && !relative(root, real).split(sep).includes('node_modules')
    return this.roots.map(realPath).some(holds)
  }

  onRefusal(path: string): undefined {
    if (this.#refused.has(path)) return
    this.#refused.add(path)
    this.#warn(
      `The code in or named by \`${path}\` is not run, as that is outside the workspace or in \`node_modules\``
    )
  }
}

function toPath(uri: string): string | undefined {
  try {
    return fileURLToPath(uri)
  } catch {
    return undefined
  }
}
