package io.beachmark.events.json;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import io.beachmark.events.Messages;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import org.jspecify.annotations.Nullable;

/** Makes a record's declaration its JSON contract: see {@link Json#isRequired}. */
final class RecordRules extends NopAnnotationIntrospector {
    private static final long serialVersionUID = 1L;

    /** Returns a parser on which {@code 2e6} is a whole number and {@code 2.5} still is not. */
    static JsonParser withWholeNumbers(JsonParser parser) {
        return new JsonParserDelegate(parser) {
            @Override
            public int currentTokenId() {
                return isWhole() ? JsonToken.VALUE_NUMBER_INT.id() : super.currentTokenId();
            }

            private boolean isWhole() {
                try {
                    return hasToken(JsonToken.VALUE_NUMBER_FLOAT)
                            && getDoubleValue() == Math.rint(getDoubleValue());
                } catch (IOException e) {
                    return false;
                }
            }
        };
    }

    @Override
    public @Nullable Boolean hasRequiredMarker(AnnotatedMember member) {
        return isRequired(member) ? Boolean.TRUE : null;
    }

    @Override
    public JsonSetter.Value findSetterInfo(Annotated annotated) {
        Nulls value = isRequired(annotated) ? Nulls.FAIL : Nulls.DEFAULT;
        return JsonSetter.Value.forValueNulls(value, Nulls.FAIL);
    }

    /**
     * Accepts each choice as forms, refusals and OpenAPI list it. Jackson alone drops the hyphen
     * before a digit, and that spelling stays valid.
     */
    @Override
    public void findEnumAliases(
            MapperConfig<?> config, AnnotatedClass type, Enum<?>[] constants, String[][] aliases) {
        for (int i = 0; i < constants.length; i++) {
            aliases[i] = new String[] {Messages.jsonName(constants[i].name())};
        }
    }

    private static boolean isRequired(Annotated annotated) {
        if (!(annotated instanceof AnnotatedParameter parameter)
                || !parameter.getDeclaringClass().isRecord()) {
            return false;
        }
        RecordComponent[] components = parameter.getDeclaringClass().getRecordComponents();
        return parameter.getOwner().getParameterCount() == components.length
                && Json.isRequired(components[parameter.getIndex()]);
    }
}
