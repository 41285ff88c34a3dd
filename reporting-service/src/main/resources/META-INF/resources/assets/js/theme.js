// Sets the theme before the first paint, which is why this is a blocking script and not a module.
{
  const KEY = "beachmark-theme";
  const root = document.documentElement;
  const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
  const systemTheme = () => (systemIsDark.matches ? "dark" : "light");

  // A browser that blocks storage throws on any use of it; the choice then lasts for this page.
  const withStorage = (action) => {
    try {
      return action(localStorage);
    } catch {
      return null;
    }
  };

  const show = (theme) => {
    root.dataset.theme = theme;
    document.dispatchEvent(new Event("themechange"));
  };

  const showPreferred = () => show(withStorage((store) => store.getItem(KEY)) ?? systemTheme());

  showPreferred();
  systemIsDark.addEventListener("change", showPreferred);
  document.addEventListener("click", (event) => {
    if (event.target.closest("[data-theme-switch]")) {
      const theme = root.dataset.theme === "dark" ? "light" : "dark";
      withStorage((store) =>
        theme === systemTheme() ? store.removeItem(KEY) : store.setItem(KEY, theme),
      );
      show(theme);
    }
  });
}
