package io.beachmark.reporting.alerts.pages;

import io.beachmark.events.SilenceSetup;
import io.beachmark.events.schema.Field;
import io.beachmark.events.schema.Shape;
import io.beachmark.reporting.alerts.AlertTypes;
import io.beachmark.reporting.alerts.Silence;
import io.beachmark.reporting.ui.Form;
import io.beachmark.reporting.ui.Moment;

/** A silence as pages show it. */
record SilenceRow(Silence silence) {
    private static final int USUAL_MINUTES = 60;

    /** Returns the form for a new silence, with some of its fields filled in. */
    static Form form(SilenceSetup.Builder values) {
        Shape shape = Shape.of(SilenceSetup.class);
        Field type = shape.field("type").orElseThrow().withShape(AlertTypes.choice());
        return Form.of("POST", "/api/v1/silences", shape.with(type))
                .withValues(values.setMinutes(USUAL_MINUTES).build())
                .withButton("Silence");
    }

    public String scope() {
        return (silence.type() == null ? "All alerts" : AlertTypes.title(silence.type()))
                + (silence.test() == null ? "" : " of " + silence.test())
                + (silence.machine() == null ? "" : " on " + silence.machine());
    }

    public Moment until() {
        return new Moment(silence.until());
    }
}
