package io.beachmark.events;

import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Internal;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.Timestamp;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import java.util.List;
import java.util.Locale;

/** Decodes messages and holds them to the rules that their {@code .proto} files declare. */
public final class Messages {
    private static final double MAX_MAGNITUDE = 1e30;
    private static final long MAX_WHOLE_NUMBER = 1L << 53; // every JSON reader keeps these exact
    private static final long END_OF_YEAR_9999 = 253_402_300_799L;
    private static final int MAX_TEXT = 200;
    private static final int MAX_LONG_TEXT = 4000;

    private Messages() {}

    /** Decodes a message in Protobuf form, without checking its rules. */
    public static <M extends Message> M decode(byte[] bytes, Class<M> type) {
        try {
            return type.cast(Internal.getDefaultInstance(type).getParserForType().parseFrom(bytes));
        } catch (InvalidProtocolBufferException e) {
            throw new InvalidInputException(
                    "", "This is not a Protobuf " + type.getSimpleName() + ": " + e.getMessage());
        }
    }

    /** Returns the message if it keeps every rule, and otherwise names the field that does not. */
    public static <M extends Message> M check(M message) {
        for (int number : message.getUnknownFields().asMap().keySet()) {
            throw new InvalidInputException("#" + number, "is not a known field number");
        }
        for (FieldDescriptor field : message.getDescriptorForType().getFields()) {
            List<Rule> rules = rules(field);
            if (field.isRepeated()) {
                checkList(field.getJsonName(), (List<?>) message.getField(field), rules);
            } else if (message.hasField(field)) {
                checkValue(field.getJsonName(), message.getField(field), rules);
            } else {
                Require.that(!rules.contains(Rule.REQUIRED), field.getJsonName(), "is required");
            }
        }
        return message;
    }

    public static List<Rule> rules(FieldDescriptor field) {
        return field.getOptions().getExtension(RulesProto.rule);
    }

    /** Returns a constant's name as JSON has it: {@code RUN_OUT} is {@code run-out}. */
    public static String jsonName(String constant) {
        return constant.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static void checkList(String name, List<?> values, List<Rule> rules) {
        Require.that(!values.isEmpty() || !rules.contains(Rule.REQUIRED), name, "is required");
        if (rules.contains(Rule.DROPOUTS) && values instanceof Internal.DoubleList samples) {
            for (int i = 0; i < samples.size(); i++) {
                if (Math.abs(samples.getDouble(i)) > MAX_MAGNITUDE) {
                    checkNumber(name + "[" + i + "]", samples.getDouble(i), rules);
                }
            }
            return;
        }
        for (int i = 0; i < values.size(); i++) {
            try {
                checkValue("", values.get(i), rules);
            } catch (InvalidInputException e) {
                throw e.under(name + "[" + i + "]");
            }
        }
    }

    private static void checkValue(String name, Object value, List<Rule> rules) {
        if (value instanceof Timestamp time) {
            boolean valid = time.getSeconds() >= 0 && time.getSeconds() <= END_OF_YEAR_9999;
            Require.that(
                    valid && time.getNanos() >= 0 && time.getNanos() < 1_000_000_000,
                    name,
                    "must be a time from 1970 to 9999");
        } else if (value instanceof Message part) {
            InvalidInputException.at(name, () -> check(part));
        } else if (value instanceof Number number) {
            checkNumber(name, number, rules);
        } else if (value instanceof String text) {
            checkText(name, text, rules);
        } else if (value instanceof EnumValueDescriptor constant) {
            Require.that(constant.getIndex() >= 0, name, "is not a known choice");
        }
    }

    private static void checkNumber(String name, Number number, List<Rule> rules) {
        double value = number.doubleValue();
        String expected;
        if (!(Math.abs(value) <= MAX_MAGNITUDE)) {
            expected = "finite and at most 1e30 in size";
        } else if (number instanceof Long whole && whole > MAX_WHOLE_NUMBER) {
            expected = "at most " + MAX_WHOLE_NUMBER;
        } else if (value <= 0 && rules.contains(Rule.POSITIVE)) {
            expected = "above 0";
        } else if (value < 0 && rules.contains(Rule.NON_NEGATIVE)) {
            expected = "0 or more";
        } else {
            return;
        }
        throw new InvalidInputException(name, "must be " + expected + ", but was " + number);
    }

    private static void checkText(String name, String text, List<Rule> rules) {
        boolean isLong = rules.contains(Rule.LONG_TEXT);
        int limit = isLong ? MAX_LONG_TEXT : MAX_TEXT;
        Require.that(isLong || !text.isBlank(), name, "must not be blank");
        Require.that(text.length() <= limit, name, "must be at most " + limit + " characters");
        Require.that(
                text.chars()
                        .filter(Character::isISOControl)
                        .allMatch(c -> isLong && Character.isWhitespace(c)),
                name,
                "must not hold control characters");
    }
}
