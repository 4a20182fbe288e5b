import {readFile} from 'node:fs/promises'
import {isatty} from 'node:tty'
import {type Call, parseCall, usage} from './call.js'
import {type Config, defaultConfig} from './config.js'
import {print, printError} from './output.js'
import {describeError} from './report.js'

const exitCodes = {success: 0, failure: 1, wrongCall: 2}

/** Run the command and return its exit code. Never throws. */
export async function main(args: string[]): Promise<number> {
  let call: Call

  try {
    call = parseCall(args)
  } catch (error) {
    await printError([`yamd: ${describeError(error)}`, 'See `yamd --help`.'])
    return exitCodes.wrongCall
  }

  try {
    return await run(call)
  } catch (error) {
    await printError([`yamd: ${describeError(error)}`])
    return exitCodes.failure
  }
}

async function run(call: Call): Promise<number> {
  if (call.help || call.version) {
    await print(call.help ? usage : await readVersion())
    return exitCodes.success
  }

  // Everything else is loaded on demand, so that each call starts as fast as it can.
  if (call.command === 'lsp') {
    await (await import('./lsp/index.js')).serve()
    return exitCodes.success
  }

  if (call.paths.length === 0 && isatty(0)) {
    await printError(usage.split('\n'))
    return exitCodes.wrongCall
  }

  const [{findConfig, loadConfig, withFlavor}, command] = await Promise.all([import('./config-file.js'), load(call)])
  let config = defaultConfig

  try {
    if (call.config !== false) config = await (call.config ? loadConfig(call.config) : findConfig('.'))
    if (call.flavor) config = withFlavor(config, call.flavor)
  } catch (error) {
    await printError([describeError(error)])
    return exitCodes.wrongCall
  }

  if (call.out && !call.standalone) {
    await printError(['yamd: Writing fragments of HTML. Add `--standalone` for whole pages, with styles and a menu.'])
  }
  const paths = call.paths.length > 0 ? call.paths : ['-']
  return (await command({...call, paths}, config)) ? exitCodes.success : exitCodes.failure
}

/** A command gives whether all went well. */
async function load({command, out, watch}: Call): Promise<(call: Call, config: Config) => Promise<boolean>> {
  if (command === 'check') return (await import('./check/index.js')).check
  if (command === 'format') return (await import('./format/index.js')).format
  if (command === 'convert') return (await import('./convert/index.js')).convert
  if (watch) return (await import('./site/watch.js')).watchSite
  return out ? (await import('./site/index.js')).buildSite : (await import('./render.js')).render
}

async function readVersion(): Promise<string> {
  const manifest: {version: string} = JSON.parse(await readFile(new URL('../package.json', import.meta.url), 'utf8'))
  return manifest.version
}
