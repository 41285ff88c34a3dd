const FORMAT = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "medium" });

/** Returns a date and time in the viewer's time zone. */
export function localTime(date) {
  return FORMAT.format(date);
}

/** Rewrites the times below a node, which the server gives in UTC, in the viewer's time zone. */
export function localiseTimes(root) {
  for (const time of root.querySelectorAll("time[datetime]")) {
    const text = localTime(new Date(time.dateTime));
    if (time.hasAttribute("data-relative")) {
      time.title = text;
    } else {
      time.textContent = text;
    }
  }
}
