import { createContext, raw, useContext } from "native-jsx/html";

export const blogName = "Crumb & Crust";

/** The address that the visitor asked for. */
export const Location = createContext(new URL("http://localhost"));

/** Its address is absolute, so that it works in a feed reader too. */
export function Link({ href, children }: { href: string; children: unknown }) {
  const location = useContext(Location);
  const target = new URL(href, location);
  return (
    <a href={target.href} aria-current={target.href === location.href ? "page" : undefined}>
      {children}
    </a>
  );
}

export const Layout = ({ title, children }: { title: string; children: unknown }) => (
  <>
    {raw("<!doctype html>")}
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width" />
        <title>{`${title} · ${blogName}`}</title>
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href="/style.css" />
        <link rel="alternate" type="application/rss+xml" href="/feed.xml" />
      </head>
      <body>
        <nav>
          <Link href="/">{blogName}</Link>
          <Link href="/feed.xml">Feed</Link>
        </nav>
        <main>
          <h1>{title}</h1>
          {children}
        </main>
      </body>
    </html>
  </>
);
