package io.beachmark.kit.openapi;

import io.beachmark.events.schema.Field;
import io.beachmark.events.schema.Shape;
import java.math.BigDecimal;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;

/** Turns shapes into JSON Schema. Each is written in place, so that documents merge freely. */
final class Schemas {
    private Schemas() {}

    static Content content(String mediaType, Schema schema) {
        return OASFactory.createContent()
                .addMediaType(mediaType, OASFactory.createMediaType().schema(schema));
    }

    static Schema binary() {
        return OASFactory.createSchema().addType(SchemaType.STRING).format("binary");
    }

    /** Describes an answer, to which a later release may add fields. */
    static Schema answer(Shape shape) {
        return of(shape, false);
    }

    /** Describes a request, in which an unknown field is an error. */
    static Schema request(Shape shape) {
        return of(shape, true);
    }

    private static Schema of(Shape shape, boolean closed) {
        Schema schema = OASFactory.createSchema();
        if (shape.sign() == Shape.Sign.POSITIVE) {
            schema.setExclusiveMinimum(BigDecimal.ZERO);
        } else if (shape.sign() == Shape.Sign.NON_NEGATIVE) {
            schema.setMinimum(BigDecimal.ZERO);
        }
        shape.choices().forEach(choice -> schema.addEnumeration(choice.value()));
        return switch (shape.kind()) {
            case NUMBER -> schema.addType(SchemaType.NUMBER).format("double");
            case NUMBER_OR_GAP ->
                    schema.addType(SchemaType.NUMBER).addType(SchemaType.NULL).format("double");
            case WHOLE_NUMBER -> schema.addType(SchemaType.INTEGER).format("int64");
            case TEXT, LONG_TEXT, CHOICE -> schema.addType(SchemaType.STRING);
            case FLAG, YES_OR_NO -> schema.addType(SchemaType.BOOLEAN);
            case TIME -> schema.addType(SchemaType.STRING).format("date-time");
            case DATE -> schema.addType(SchemaType.STRING).format("date");
            case LIST -> schema.addType(SchemaType.ARRAY).items(of(shape.itemOrSelf(), closed));
            case MAP ->
                    schema.addType(SchemaType.OBJECT)
                            .additionalPropertiesSchema(of(shape.itemOrSelf(), closed));
            case OBJECT -> object(shape, closed);
            case ANY -> schema.description("Any JSON value.");
        };
    }

    private static Schema object(Shape shape, boolean closed) {
        Schema schema = OASFactory.createSchema().addType(SchemaType.OBJECT).title(shape.name());
        for (Field field : shape.fields()) {
            String description = (field.heading() + ". " + field.help()).strip();
            schema.addProperty(field.name(), of(field.shape(), closed).description(description));
            if (field.required()) {
                schema.addRequired(field.name());
            }
        }
        if (closed) {
            schema.setAdditionalPropertiesSchema(OASFactory.createSchema().booleanSchema(false));
        }
        return schema;
    }
}
