export default function Layout({ children }) {
  return (
    <html lang="en">
      <head>
        <link rel="icon" type="image/png" href="data:," />
      </head>
      <body>{children}</body>
    </html>
  );
}
