import createMdx from '@next/mdx'

const withMdx = createMdx({
  options: {
    // Turbopack takes plugins by name, and options as JSON.
    remarkPlugins: [
      ['remark-yamd', {report: 'throw', exports: true, headings: {prefix: 'doc-'}}],
      'remark-mdx-frontmatter'
    ],
    rehypePlugins: ['rehype-yamd']
  }
})

export default withMdx({
  output: 'export',
  pageExtensions: ['js', 'jsx', 'mdx']
})
