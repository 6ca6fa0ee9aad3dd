import { raw, renderToString, useContext } from "native-jsx/html";
import { blogName, Location } from "./layout.tsx";
import { Body } from "./pages.tsx";
import { posts } from "./posts.ts";

export function Feed() {
  const { origin } = useContext(Location);
  return (
    <>
      {raw('<?xml version="1.0" encoding="UTF-8"?>')}
      <rss version="2.0">
        <channel>
          <title>{blogName}</title>
          <link>{origin}/</link>
          <description>Notes on baking bread</description>
          {posts.map((post) => (
            <item>
              <title>{post.title}</title>
              <link>{`${origin}/${post.slug}`}</link>
              <pubDate>{post.date.toUTCString()}</pubDate>
              {/* RSS holds HTML as text. The inner render inherits the context. */}
              <description>{renderToString(<Body post={post} />)}</description>
            </item>
          ))}
        </channel>
      </rss>
    </>
  );
}
