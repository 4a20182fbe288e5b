import {dirname} from 'node:path'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {type Config, findConfig} from '../config.js'

/** The config for the document at `path`. A markdown file is MDX if the editor says so. */
export async function configOf({languageId}: TextDocument, path: string): Promise<Config> {
  const config = await findConfig(dirname(path))
  return languageId === 'mdx' ? {...config, mdx: true} : config
}
