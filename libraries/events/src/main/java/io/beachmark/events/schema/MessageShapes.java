package io.beachmark.events.schema;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Timestamp;
import io.beachmark.events.Messages;
import io.beachmark.events.Rule;
import io.beachmark.events.schema.Shape.Choice;
import io.beachmark.events.schema.Shape.Kind;
import io.beachmark.events.schema.Shape.Sign;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Describes the JSON form of messages, from the rules and comments of their declarations. */
final class MessageShapes {
    /** The messages being described. One that holds itself is described once. */
    private final Set<Descriptor> enclosing = new HashSet<>();

    private MessageShapes() {}

    static Shape of(Descriptor type) {
        return new MessageShapes().describe(type);
    }

    private Shape describe(Descriptor type) {
        if (type.equals(Timestamp.getDescriptor())) {
            return Shape.of(Kind.TIME);
        }
        if (!enclosing.add(type)) {
            return Shape.of(Kind.ANY);
        }
        List<Field> fields = type.getFields().stream().map(this::field).toList();
        enclosing.remove(type);
        return Shape.object(type.getName(), fields);
    }

    private Field field(FieldDescriptor field) {
        Shape shape;
        if (field.isMapField()) {
            shape = Shape.mapOf(value(field.getMessageType().findFieldByName("value")));
        } else {
            shape = field.isRepeated() ? Shape.listOf(value(field)) : value(field);
        }
        String help = ProtoComments.on(field);
        if (help.isEmpty() && field.getJavaType() == FieldDescriptor.JavaType.MESSAGE) {
            help = ProtoComments.on(field.getMessageType());
        }
        boolean required = Messages.rules(field).contains(Rule.REQUIRED);
        return Names.field(field.getJsonName(), help, required, shape);
    }

    private Shape value(FieldDescriptor field) {
        List<Rule> rules = Messages.rules(field);
        return switch (field.getJavaType()) {
            case DOUBLE, FLOAT ->
                    number(rules.contains(Rule.DROPOUTS) ? Kind.NUMBER_OR_GAP : Kind.NUMBER, rules);
            case INT, LONG -> number(Kind.WHOLE_NUMBER, rules);
            case STRING, BYTE_STRING ->
                    Shape.of(rules.contains(Rule.LONG_TEXT) ? Kind.LONG_TEXT : Kind.TEXT);
            case BOOLEAN -> Shape.of(field.hasPresence() ? Kind.YES_OR_NO : Kind.FLAG);
            case ENUM ->
                    Shape.choice(
                            field.getEnumType().getValues().stream()
                                    .filter(constant -> constant.getNumber() != 0)
                                    .map(MessageShapes::choice)
                                    .toList());
            case MESSAGE -> describe(field.getMessageType());
        };
    }

    private static Shape number(Kind kind, List<Rule> rules) {
        Sign sign = null;
        if (rules.contains(Rule.POSITIVE)) {
            sign = Sign.POSITIVE;
        } else if (rules.contains(Rule.NON_NEGATIVE)) {
            sign = Sign.NON_NEGATIVE;
        }
        return new Shape(kind, "", List.of(), List.of(), null, sign);
    }

    private static Choice choice(EnumValueDescriptor constant) {
        String name = constant.getName();
        return new Choice(Messages.jsonName(name), Names.words(name), ProtoComments.on(constant));
    }
}
