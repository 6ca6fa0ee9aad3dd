// A browser closes every `details` when it loads a page again, as it may on Back. So each entry of
// the history remembers which failures are open. All else on the page works without this script.
for (const id of history.state?.open ?? []) {
  document.getElementById(id)?.closest("details").setAttribute("open", "");
}

function remember() {
  const open = [...document.querySelectorAll("details[open] > dl")].map(({ id }) => id);
  history.replaceState({ open }, "");
}

addEventListener("toggle", remember, { capture: true });
addEventListener("hashchange", remember);
