import { once } from "node:events";
import { readFile, stat } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, extname, join, resolve, sep } from "node:path";
import { contentType } from "mime-types";

export interface StaticServer {
  url: string;
  close(): void;
}

async function respond(root: string, request: IncomingMessage, response: ServerResponse) {
  const { pathname, search } = new URL(request.url ?? "/", "http://localhost");
  const name = pathname.endsWith("/") ? `${pathname}index.html` : pathname;
  const path = join(root, decodeURIComponent(name));
  if (!path.startsWith(root + sep)) throw new Error("Outside the folder");
  if ((await stat(path)).isDirectory()) {
    // As on GitHub Pages: a page's relative links need the final slash.
    response.writeHead(301, { location: `./${basename(pathname)}/${search}` }).end();
    return;
  }
  const body = await readFile(path);
  const type = contentType(extname(path)) || "application/octet-stream";
  response.writeHead(200, { "content-type": type }).end(body);
}

/** Serves `folder` on the loopback interface. Port 0 takes any free port. */
export async function serveFolder(folder: string, port = 0): Promise<StaticServer> {
  const root = resolve(folder);
  const server = createServer((request, response) => {
    respond(root, request, response).catch(() =>
      response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n"),
    );
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
