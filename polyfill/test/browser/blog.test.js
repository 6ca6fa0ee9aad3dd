import { expect, test } from "vitest";
import { startBlog } from "../examples/blog.js";
import { useChromium } from "./render/page.js";

const openPage = useChromium();

test("in the blog, comments take their fallback's place, and the feed is XML", async () => {
  const { origin } = await startBlog();
  const page = await openPage();
  await page.goto(origin);
  await page.getByRole("link", { name: "A first loaf" }).click();
  await page.getByText("Mine took <i>ten</i> hours.").waitFor();
  expect(await page.locator("h2 + ul > li").count()).toBe(2);
  expect(await page.innerText("h2 + p")).toBe("These cannot be shown just now.");

  const titles = await page.evaluate(async () => {
    const text = await (await fetch("/feed.xml")).text();
    const feed = new DOMParser().parseFromString(text, "application/xml");
    return [...feed.querySelectorAll("title, parsererror")].map((node) => node.textContent);
  });
  expect(titles).toEqual(["Crumb & Crust", "A first loaf", "Flour & water"]);
});
