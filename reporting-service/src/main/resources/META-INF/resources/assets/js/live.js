// Keeps the region #live up to date by polling, and says so when it no longer is.
import { morphChildren } from "./morph.js";
import { localiseTimes, localTime } from "./times.js";
import { htmx } from "./vendor.js";

const region = document.getElementById("live");
let updatedAt = new Date();

htmx.defineExtension("morph", {
  handleSwap(style, target, fragment) {
    if (style !== "morph") {
      return false;
    }
    localiseTimes(fragment);
    morphChildren(target, fragment);
    htmx.process(target);
    return true;
  },
});

document.addEventListener("htmx:afterSwap", ({ detail }) => {
  if (detail.target !== region) {
    localiseTimes(document);
  }
});

function showConnection(state, label, explanation = "") {
  if (document.body.dataset.connection === state) {
    return;
  }
  document.body.dataset.connection = state;
  document.getElementById("connection").textContent = label;
  document.getElementById("stale").textContent = explanation;
}

function showStale() {
  showConnection(
    "stale",
    "Stale",
    `Beachmark is not answering. This page shows the lab as of ${localTime(updatedAt)}, ` +
      "and will catch up by itself.",
  );
}

function isSignedOut(xhr) {
  return xhr.status === 401 || new URL(xhr.responseURL).pathname === "/sign-in";
}

function onAnswer({ detail }) {
  const { xhr } = detail;
  // The page of a test that has no results yet is a 404, and is live all the same.
  detail.shouldSwap = xhr.responseText.includes('id="live"');
  detail.isError = false;
  if (isSignedOut(xhr)) {
    location.reload();
  } else if (detail.shouldSwap) {
    updatedAt = new Date();
    showConnection("live", "Live");
  } else {
    showStale();
  }
}

if (region) {
  showConnection("live", "Live");
  const onPoll = (name, listener) =>
    region.addEventListener(name, (event) => event.target === region && listener(event));
  onPoll("htmx:beforeRequest", (event) => document.hidden && event.preventDefault());
  onPoll("htmx:beforeSwap", onAnswer);
  onPoll("htmx:sendError", showStale);
  onPoll("htmx:timeout", showStale);
  document.addEventListener("visibilitychange", () => htmx.trigger(region, "refresh"));
}
