import type {Nodes} from 'hast'
import {youtubeSource} from './youtube.js'

/**
 * Kinds of embed: a URL in which `{args}` is replaced; URL prefixes, of which the args must start with one; or a
 * function from the args to a hast node, or to nothing if they do not fit.
 */
export type Embeds = Record<string, EmbedKind>
type EmbedKind = readonly string[] | string | ((args: string) => Nodes | null | undefined)

export function isKnownKind(kind: string, embeds: Embeds = {}): boolean {
  return kind === 'youtube' || Object.hasOwn(embeds, kind)
}

/** The source of the frame, or the node to show. It is nothing if `args` do not fit the kind, which must be known. */
export function resolveEmbed(kind: string, args: string, embeds: Embeds = {}): Nodes | string | undefined {
  const given = Object.hasOwn(embeds, kind) ? embeds[kind] : undefined
  const value = args.trim()
  if (given === undefined) return youtubeSource(value)
  if (typeof given === 'function') return given(value) ?? undefined
  return typeof given === 'string' ? fromTemplate(given, value) : fromPrefixes(given, value)
}

function fromTemplate(template: string, args: string): string | undefined {
  // Encoding leaves dots alone: `..` would climb the path, and `.example.net` could extend a host.
  const host = /^(?:[a-z]+:)?\/\/([^/?#]*)/i.exec(template)?.[1] ?? ''
  const choosesHost = host.includes('{args}') && !/\.[\w-]+\.[\w-]+(?::\d+)?$/.test(host)
  if (choosesHost || /^\.{0,2}$|\p{Surrogate}/u.test(args)) return
  return template.replaceAll('{args}', encodeURIComponent(args))
}

function fromPrefixes(prefixes: readonly string[], args: string): string | undefined {
  const url = toUrl(args)
  const fits = (prefix: string): boolean => {
    const base = toUrl(prefix)
    return (
      args.startsWith(prefix) && base !== undefined && url?.origin === base.origin && url.href.startsWith(base.href)
    )
  }
  return prefixes.some(fits) ? args : undefined
}

function toUrl(value: string): URL | undefined {
  try {
    // The base lets a prefix be a path on the site itself.
    return new URL(value, 'https://site.invalid')
  } catch {
    return undefined
  }
}
