import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {type Options, type Settings, toSettings} from './reader/settings.js'
import {tools} from './reader/tools.js'
import {type SetUp, setUp} from './set-up.js'
import {addWriters} from './write.js'

/** Adds strict escapes, attribute lists, heading ids, front matter, blocks, contents and YAMD to a remark pipeline. */
export function remarkYamd(this: Processor, options?: Readonly<Options> | null): Transformer<Root> {
  return attach(this, toSettings(options))
}

export function attach(processor: Processor, settings: Settings, given: SetUp = {}): Transformer<Root> {
  const readerOf = setUp(processor, settings, {
    ...given,
    onReady(host): undefined {
      addWriters(processor, settings, host)
      given.onReady?.(host)
    }
  })
  return (tree, file) => readerOf().derive(tree, file, tools)
}
