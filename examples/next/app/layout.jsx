import 'rehype-yamd/style.css'

export default function Layout({children}) {
  return (
    <html lang="en">
      <body>
        <article>{children}</article>
      </body>
    </html>
  )
}
