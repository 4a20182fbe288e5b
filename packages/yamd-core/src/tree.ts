// The tree, as the Rust crate's serde feature writes it. A node's type says exactly what it may hold.

export interface Yamd {
  metadata: string | null
  body: Block[]
}

export type Block = Code | Collapsible | Embed | Heading | Highlight | Image | Images | List | Paragraph | ThematicBreak
export type Inline = Anchor | Bold | CodeSpan | Emphasis | Italic | Strikethrough | Text

export type Code = {type: 'Code'; value: {lang: string; code: string}}
export type Collapsible = {type: 'Collapsible'; value: {title: string; body: Block[]}}
export type Embed = {type: 'Embed'; value: {kind: string; args: string}}
export type Heading = {type: 'Heading'; value: {level: 1 | 2 | 3 | 4 | 5 | 6; body: (Anchor | Text)[]}}
export type Highlight = {
  type: 'Highlight'
  value: {title: string | null; icon: string | null; body: Paragraph['value'][]}
}
export type Image = {type: 'Image'; value: {alt: string; src: string}}
export type Images = {type: 'Images'; value: {body: Image['value'][]}}
export type List = {type: 'List'; value: {list_type: 'Ordered' | 'Unordered'; level: number; body: ListItem[]}}
export type ListItem = {text: Inline[]; nested_list: List['value'] | null}
export type Paragraph = {type: 'Paragraph'; value: {body: Inline[]}}
export type ThematicBreak = {type: 'ThematicBreak'; value: Record<string, never>}

export type Anchor = {type: 'Anchor'; value: {text: string; url: string}}
export type Bold = {type: 'Bold'; value: {body: (Italic | Strikethrough | Text)[]}}
export type CodeSpan = {type: 'CodeSpan'; value: string}
export type Emphasis = {type: 'Emphasis'; value: string}
export type Italic = {type: 'Italic'; value: string}
export type Strikethrough = {type: 'Strikethrough'; value: string}
export type Text = {type: 'Text'; value: string}
