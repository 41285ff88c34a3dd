package io.beachmark.kit.audit;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.beachmark.events.json.Json;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;

/** Puts what a user sent into the audit trail's form: short, and with no secret in it. */
final class Details {
    private static final int MAX_LENGTH = 1500;

    /** An address is among them, as that of a webhook is often its only secret. */
    private static final Pattern SECRET =
            Pattern.compile("(?i).*(secret|password|token|key|authorization|headers?|urls?)");

    private Details() {}

    static String of(Object sent) {
        StringWriter text = new StringWriter();
        try (JsonParser in = Json.mapper().createParser(Json.write(sent));
                JsonGenerator out = Json.mapper().createGenerator(text)) {
            while (in.nextToken() != null) {
                out.copyCurrentEvent(in);
                if (in.hasToken(JsonToken.FIELD_NAME)
                        && SECRET.matcher(in.currentName()).matches()) {
                    in.nextToken();
                    in.skipChildren();
                    out.writeString("(hidden)");
                }
                out.flush();
                if (text.getBuffer().length() > MAX_LENGTH) {
                    return text.getBuffer().substring(0, MAX_LENGTH) + "…";
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
