import preset, {strictWith} from 'remark-preset-lint-yamd'
import type {VFile} from 'vfile'
import {createParser, reuseProcessor} from 'yamd-format/internal'
import type {Config} from '../config.js'
import {withUnsafeAttributes} from '../reader.js'
import {createLinkCheck} from './links.js'
import {reportRemoved} from './removed.js'
import type {Site} from './targets.js'

interface Options {
  site: Site
  strict?: boolean
  unsafe?: boolean
}

/** Gives a function that puts all the messages of `yamd check` on a file. It throws on what cannot be parsed. */
export function createChecker(config: Config, {site, strict, unsafe}: Options): (file: VFile) => Promise<undefined> {
  const checkLinks = createLinkCheck(config, site)
  const options = unsafe ? withUnsafeAttributes(config.options) : config.options
  const processorFor = reuseProcessor(config, (path) =>
    createParser({...config, options}, path).use(strict ? strictWith(config.style) : preset)
  )

  return async (file) => {
    const processor = processorFor(file.path)
    const tree = await processor.run(processor.parse(file), file)
    await checkLinks(tree, file)
    if (!unsafe) await reportRemoved(tree, file)
  }
}
