import { expect, test } from "vitest";
import { startBlog } from "./blog.js";

test("the blog serves its pages, a post with a slow and a failing part, and a feed", async () => {
  const { origin, errors } = await startBlog();
  async function get(path, status, type) {
    const response = await fetch(origin + path);
    expect(response.status).toBe(status);
    expect(response.headers.get("content-type")).toBe(`${type}; charset=utf-8`);
    return response.text();
  }
  // A visitor who leaves does no harm.
  await (await fetch(`${origin}/starter`)).body.cancel();

  const [home, post, missing, feed] = await Promise.all([
    get("/", 200, "text/html"),
    get("/first-loaf", 200, "text/html"),
    get("/nothing", 404, "text/html"),
    get("/feed.xml", 200, "application/rss+xml"),
  ]);
  expect(home).toContain(`<a href="${origin}/" aria-current="page">Crumb &amp; Crust</a>`);
  expect(home).toMatch(/A first loaf.*8 March 2026.*Flour &amp; water/);
  expect(missing).toContain("<h1>No such page</h1>");

  const [shell, late] = post.split("</html>");
  expect(shell).not.toContain("aria-current");
  expect(shell).toContain(`<a href="${origin}/starter">starter</a>`);
  expect(shell).toContain("<li>350 g of water</li>");
  expect(shell).toContain("<aside>In a kitchen at &lt; 20 °C, let it rise <em>overnight</em>.");
  expect(shell).toMatch(/Loading….*These cannot be shown just now/);
  expect(late).toContain("<li>Mine took &lt;i&gt;ten&lt;/i&gt; hours.</li>");
  await expect.poll(errors).toContain("The search service is down.");

  expect(feed).toContain(`<link>${origin}/first-loaf</link>`);
  expect(feed).toContain(`&lt;a href="${origin}/starter"&gt;`);
});
