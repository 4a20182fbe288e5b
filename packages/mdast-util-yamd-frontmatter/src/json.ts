import {parseDocument} from 'yaml'
import {faultAt} from './fault.js'

const stringOrNumber = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi

export function fromJson(text: string): unknown {
  if (text.trim() === '') return {}
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    const reason = 'JSON cannot read this: put keys and text in double quotes, and commas only between values'
    throw faultAt(text, offsetOf(error, text), reason)
  }
  return /\d{16}/.test(text) ? JSON.parse(text.replace(stringOrNumber, quoteLongInteger)) : value
}

/** An engine names the place of only some faults. */
function offsetOf({message}: SyntaxError, text: string): number {
  const position = / at position (\d+)/.exec(message)?.[1]
  return Number(position ?? parseDocument(text, {schema: 'json', logLevel: 'silent'}).errors[0]?.pos[0] ?? 0)
}

/** A number beyond 2^53 would lose its last digits. */
function quoteLongInteger(token: string): string {
  return /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token
}
