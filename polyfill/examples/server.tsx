// Streams a page: all but the slow parts arrives at once, and each of those when it is ready.
// Run: node --import native-jsx/register polyfill/examples/server.tsx
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import {
  createContext,
  ErrorBoundary,
  raw,
  renderToStreamAsync,
  Suspense,
  useContext,
} from "native-jsx/html";

/** Try `?name=Ada`, and `?fail=weather` or `?fail=greeting`. */
const Query = createContext(new URLSearchParams());

/** Stands for a call to a database. */
async function load<Value>(what: string, milliseconds: number, value: Value): Promise<Value> {
  await sleep(milliseconds);
  if (useContext(Query).get("fail") === what) throw new Error(`Could not load the ${what}.`);
  return value;
}

async function Greeting() {
  const greeting = await load("greeting", 10, "Hello");
  return (
    <h1>
      {greeting}, {useContext(Query).get("name") ?? "traveller"}
    </h1>
  );
}

async function Weather() {
  return <p>It is {await load("weather", 1000, 12)} °C outside.</p>;
}

async function Departures() {
  const cities = await load("departures", 500, ["Ghent", "Lille", "Aachen"]);
  return cities.map((city) => <li>{city}</li>);
}

const Page = () => (
  <>
    {raw("<!doctype html>")}
    <html lang="en">
      <head>
        <title>Departures</title>
      </head>
      <body>
        <Greeting />
        <ErrorBoundary fallback={<p>There is no forecast.</p>}>
          <Suspense fallback={<p>Looking outside…</p>}>
            <Weather />
          </Suspense>
        </ErrorBoundary>
        <ol>
          <Suspense fallback={<li>Reading the timetable…</li>}>
            <Departures />
          </Suspense>
        </ol>
      </body>
    </html>
  </>
);

const server = createServer(async (request, response) => {
  const query = new URLSearchParams(request.url?.split("?")[1]);
  const nonce = crypto.randomUUID();
  try {
    const page = (
      <Query value={query}>
        <Page />
      </Query>
    );
    const stream = await renderToStreamAsync(page, { nonce });
    response.writeHead(200, {
      "content-type": "text/html; charset=utf-8",
      "content-security-policy": `script-src 'nonce-${nonce}'`,
    });
    // If the visitor leaves, the pipeline cancels the stream, and that stops the rendering.
    await pipeline(stream, response);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_STREAM_PREMATURE_CLOSE")
      console.error(error);
    if (!response.headersSent) response.writeHead(500).end("The page could not be made.\n");
  }
});

server.listen(Number(process.env.PORT ?? 3000), "127.0.0.1", () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/?name=Ada`);
});
