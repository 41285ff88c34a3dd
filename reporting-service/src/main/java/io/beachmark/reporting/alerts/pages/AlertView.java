package io.beachmark.reporting.alerts.pages;

import io.beachmark.events.SilenceSetup;
import io.beachmark.presentation.Badge;
import io.beachmark.reporting.alerts.AlertRow;
import io.beachmark.reporting.notifications.NotificationRow;
import io.beachmark.reporting.ui.Form;
import java.util.List;

/** All that the page of an alert shows. */
record AlertView(AlertRow row, List<NotificationRow> deliveries, List<SilenceRow> silences) {
    public Badge status() {
        return new Badge(row.status(), row.tone());
    }

    public Form silenceForm() {
        SilenceSetup.Builder like = SilenceSetup.newBuilder().setType(row.alert().type());
        String machine = row.alert().machine();
        return SilenceRow.form(machine == null ? like : like.setMachine(machine));
    }
}
