package io.beachmark.system.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.ConsoleMessage;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Response;
import com.microsoft.playwright.options.AriaRole;
import io.beachmark.system.LabClient;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * One signed-in person at the dashboard. Closing it fails the test if a page had a script error,
 * broke the content security policy, lacked a file or called another host.
 */
final class Visit implements AutoCloseable {
    /** These may be refused, as bad input is. A script or a style sheet may not. */
    private static final Set<String> QUESTIONS = Set.of("document", "fetch", "xhr");

    private static final double PATIENCE_MILLIS = 90_000;

    final Page page;
    private final BrowserContext context;
    private final List<String> faults = new ArrayList<>();

    Visit(Browser browser, LabClient user) {
        context =
                browser.newContext(
                        new Browser.NewContextOptions().setBaseURL(user.url().toString()));
        context.setDefaultTimeout(PATIENCE_MILLIS);
        page = context.newPage();
        page.onPageError(faults::add);
        page.onConsoleMessage(this::check);
        page.onResponse(this::check);
        page.onRequest(
                request -> {
                    URI address = URI.create(request.url());
                    if (!address.isOpaque()
                            && !user.url().getAuthority().equals(address.getAuthority())) {
                        faults.add("A request to " + address);
                    }
                });
        page.navigate("/");
        page.getByLabel("Access token").fill(user.token());
        press("Sign in");
        see("Lab overview");
    }

    void follow(String link) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link).setExact(true))
                .first()
                .click();
        page.waitForLoadState();
    }

    void press(String button) {
        page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button).setExact(true))
                .click();
    }

    /** Returns the first visible field of a form that has this name in the API. */
    Locator field(String name) {
        return page.locator("beachmark-form [name='" + name + "']:visible").first();
    }

    /** Waits until the page shows a text, without reloading it. */
    void see(String text) {
        page.getByText(text).filter(new Locator.FilterOptions().setVisible(true)).first().waitFor();
        page.waitForLoadState(); // text shows before the scripts that answer a keystroke have run
    }

    private void check(ConsoleMessage message) {
        if (message.type().equals("error")
                && !message.text().matches(".*(status of 4\\d\\d|Status Error Code 4\\d\\d).*")) {
            faults.add(message.text());
        }
    }

    private void check(Response response) {
        if (response.status()
                >= (QUESTIONS.contains(response.request().resourceType()) ? 500 : 400)) {
            faults.add(response.status() + " from " + response.url());
        }
    }

    @Override
    public void close() {
        context.close();
        assertThat(faults).isEmpty();
    }
}
