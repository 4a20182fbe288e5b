/** A TextMate rule. */
export interface Rule {
  name?: string
  contentName?: string
  include?: string
  match?: string
  begin?: string
  end?: string
  while?: string
  captures?: Record<string, Rule>
  beginCaptures?: Record<string, Rule>
  endCaptures?: Record<string, Rule>
  patterns?: Rule[]
}

/** A TextMate grammar, with the fields by which Shiki registers it. */
export interface Grammar {
  name: string
  scopeName: string
  injectTo?: string[]
  injectionSelector?: string
  patterns: Rule[]
  repository: Record<string, Rule>
}
