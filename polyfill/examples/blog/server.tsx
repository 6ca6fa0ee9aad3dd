// A blog: a layout with context, posts in MDX, a feed, a slow part and a failing one.
// Run: node --import native-jsx/register polyfill/examples/blog/server.tsx
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { pipeline } from "node:stream/promises";
import { raw, renderToStreamAsync } from "native-jsx/html";
import { Feed } from "./feed.tsx";
import { Location } from "./layout.tsx";
import { Home, NotFound, PostPage } from "./pages.tsx";
import { posts } from "./posts.ts";

const style = await readFile(new URL("style.css", import.meta.url), "utf8");

function route(path: string): { content: unknown; type?: string; status?: number } {
  if (path === "/") return { content: <Home /> };
  if (path === "/feed.xml") return { content: <Feed />, type: "application/rss+xml" };
  if (path === "/style.css") return { content: raw(style), type: "text/css" };
  const post = posts.find(({ slug }) => path === `/${slug}`);
  return post ? { content: <PostPage post={post} /> } : { content: <NotFound />, status: 404 };
}

const origin = () => `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

const server = createServer(async (request, response) => {
  try {
    const location = new URL(origin() + request.url);
    const { content, type = "text/html", status = 200 } = route(location.pathname);
    const stream = await renderToStreamAsync(<Location value={location}>{content}</Location>, {
      xml: type.endsWith("xml"),
    });
    response.writeHead(status, { "content-type": `${type}; charset=utf-8` });
    await pipeline(stream, response);
  } catch (error) {
    const visitorLeft = (error as NodeJS.ErrnoException).code === "ERR_STREAM_PREMATURE_CLOSE";
    if (!visitorLeft) console.error(error);
    if (!response.headersSent) response.writeHead(500).end("The page could not be made.\n");
  }
});

server.listen(Number(process.env.PORT ?? 3000), "127.0.0.1", () => console.log(`${origin()}/`));
