import {readFile} from 'node:fs/promises'
import {isatty} from 'node:tty'
import {type Call, parseCall, usage} from './call.js'
import {print, printError} from './output.js'
import {describeError, formatMessages} from './report.js'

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

  if (call.path === undefined && isatty(0)) {
    await printError(usage.split('\n'))
    return exitCodes.wrongCall
  }

  // Loaded here, so that `--help` and a wrong call answer at once.
  const {renderFile} = await import('./render.js')
  const {html, file} = await renderFile(call.path ?? '-', call)

  await printError(formatMessages(file))
  if (html) await print(html)
  return file.messages.some((message) => message.fatal) ? exitCodes.failure : exitCodes.success
}

async function readVersion(): Promise<string> {
  const manifest: {version: string} = JSON.parse(await readFile(new URL('../package.json', import.meta.url), 'utf8'))
  return manifest.version
}
