// The dev server asks a registry for the latest release, and has no setting against that.
const { fetch } = globalThis;
globalThis.fetch = async (request, options) => {
  const { hostname } = new URL(request.url ?? request);
  if (hostname !== "127.0.0.1" && hostname !== "localhost") throw new Error("Tests stay offline.");
  return fetch(request, options);
};
