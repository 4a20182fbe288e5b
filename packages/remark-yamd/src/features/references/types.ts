export interface ReferencesOptions {
  /**
   * Whether each heading's text is a label, and `@words...words` names a heading.
   * @default false
   */
  headings?: boolean | undefined
  /**
   * Labels that every file has.
   * @default undefined
   */
  links?: Record<string, string | {url: string; title?: string | undefined}> | undefined
}

declare module 'mdast' {
  interface DefinitionData {
    /** Whether it comes from the option `references`. Such a definition is never written. */
    added?: boolean | undefined
  }
}
