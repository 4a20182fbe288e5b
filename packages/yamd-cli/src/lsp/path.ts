import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {isDocument} from '../reader.js'

/** The path that decides a document's language and config. A buffer with no file counts as one in `root`. */
export function pathOf({uri, languageId}: TextDocument, root: string): string {
  const path = toPath(uri) ?? join(root, 'untitled')
  if (isDocument(path)) return path
  return `${path}.${languageId === 'yamd' || languageId === 'mdx' ? languageId : 'md'}`
}

export function toPath(uri: string): string | undefined {
  try {
    return fileURLToPath(uri)
  } catch {
    return undefined
  }
}
