import {type Flavor, toFlavor} from './flavors.js'

/** All that a link holds. The options stay as they were typed, so that wrong ones are kept too. */
export interface State {
  dialect: string
  flavor?: Flavor
  options: string
  text: string
}

/** A short link can inflate to gigabytes. */
const maxStateLength = 5_000_000
/** Chromium opens no URL over 2 MiB. */
const maxFragmentLength = 2_000_000
const sliceLength = 1024

/** A line of JSON and then the text, deflated, in base64url. Nothing if a link cannot hold that much. */
export async function encodeState({text, ...settings}: State): Promise<string | undefined> {
  const value = `${JSON.stringify(settings)}\n${text}`
  if (value.length > maxStateLength) return

  const stream = new Blob([value]).stream().pipeThrough(new CompressionStream('deflate'))
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer())
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  const fragment = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
  return fragment.length > maxFragmentLength ? undefined : fragment
}

/** Of a damaged fragment, `state` is what comes before the damage, if anything does. */
export async function decodeState(fragment: string): Promise<{state?: State; damaged: boolean}> {
  const {value, damaged} = await inflate(fragment)
  const lineEnd = value.indexOf('\n')
  if (lineEnd === -1) return {damaged: true}

  try {
    const {dialect, flavor, options}: Record<string, unknown> = JSON.parse(value.slice(0, lineEnd))
    if ((dialect !== 'markdown' && dialect !== 'yamd') || typeof options !== 'string') return {damaged: true}
    const state: State = {dialect, flavor: toFlavor(flavor), options, text: value.slice(lineEnd + 1)}
    // A link need not name a flavor. One that names an unknown flavor still gives its text.
    return {state, damaged: damaged || state.flavor !== flavor}
  } catch {
    return {damaged: true}
  }
}

async function inflate(fragment: string): Promise<{value: string; damaged: boolean}> {
  const base64 = (/^[\w-]*/.exec(fragment)?.[0] ?? '').replaceAll('-', '+').replaceAll('_', '/')
  // A last character on its own holds no whole byte, and `atob` refuses it.
  const binary = atob(base64.length % 4 === 1 ? base64.slice(0, -1) : base64)
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0))
  const slices = new ReadableStream<BufferSource>({
    start(controller): void {
      for (let at = 0; at < bytes.length; at += sliceLength) controller.enqueue(bytes.subarray(at, at + sliceLength))
      controller.close()
    }
  })
  const reader = slices.pipeThrough(new DecompressionStream('deflate')).getReader()
  const decoder = new TextDecoder()
  let value = ''

  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      value += decoder.decode(chunk.value, {stream: true})
      if (value.length > maxStateLength) return {value: '', damaged: true}
    }
    return {value, damaged: false}
  } catch {
    return {value, damaged: true}
  }
}
