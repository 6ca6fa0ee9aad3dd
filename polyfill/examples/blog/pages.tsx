import { setTimeout as sleep } from "node:timers/promises";
import { ErrorBoundary, Suspense } from "native-jsx/html";
import { Layout, Link } from "./layout.tsx";
import { type Post, posts } from "./posts.ts";

const Note = ({ children }: { children: unknown }) => <aside>{children}</aside>;

/** A post gets `Note` without an import, and Markdown's links become `Link`. */
export const Body = ({ post }: { post: Post }) => <post.default components={{ Note, a: Link }} />;

const Day = ({ date }: { date: Date }) => (
  <time datetime={date.toISOString()}>
    {date.toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" })}
  </time>
);

/** Stands for a slow query. */
async function Comments() {
  await sleep(1000);
  return ["It worked at the first try.", "Mine took <i>ten</i> hours."].map((text) => (
    <li>{text}</li>
  ));
}

/** Stands for a service that is down. */
async function Related(): Promise<string> {
  throw new Error("The search service is down.");
}

export const Home = () => (
  <Layout title="Posts">
    <ul>
      {posts.map(({ slug, title, date }) => (
        <li>
          <Link href={`/${slug}`}>{title}</Link> <Day date={date} />
        </li>
      ))}
    </ul>
  </Layout>
);

export const PostPage = ({ post }: { post: Post }) => (
  <Layout title={post.title}>
    <Day date={post.date} />
    <article>
      <Body post={post} />
    </article>
    <h2>Comments</h2>
    <ul>
      <Suspense fallback={<li>Loading…</li>}>
        <Comments />
      </Suspense>
    </ul>
    <h2>Related posts</h2>
    <ErrorBoundary fallback={<p>These cannot be shown just now.</p>}>
      <Related />
    </ErrorBoundary>
  </Layout>
);

export const NotFound = () => (
  <Layout title="No such page">
    <Link href="/">See all posts</Link>
  </Layout>
);
