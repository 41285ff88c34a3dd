package io.beachmark.kit.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.bson.BsonArray;
import org.bson.BsonBoolean;
import org.bson.BsonDocument;
import org.bson.BsonDouble;
import org.bson.BsonInt64;
import org.bson.BsonNull;
import org.bson.BsonString;
import org.bson.BsonValue;

/**
 * Turns JSON trees into BSON and back. Users name some keys, such as a source, so the dot and the
 * dollar sign, which MongoDB reads as syntax, are percent-encoded.
 */
final class BsonTrees {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private BsonTrees() {}

    static BsonValue toBson(JsonNode node) {
        if (node.isObject()) {
            BsonDocument document = new BsonDocument();
            node.forEachEntry((key, value) -> document.put(encode(key), toBson(value)));
            return document;
        } else if (node.isArray()) {
            return new BsonArray(node.valueStream().map(BsonTrees::toBson).toList());
        } else if (node.isIntegralNumber()) {
            return new BsonInt64(node.longValue());
        } else if (node.isNumber()) {
            return new BsonDouble(node.doubleValue());
        } else if (node.isBoolean()) {
            return BsonBoolean.valueOf(node.booleanValue());
        }
        return node.isNull() ? BsonNull.VALUE : new BsonString(node.asText());
    }

    static JsonNode toJson(BsonValue value) {
        return switch (value.getBsonType()) {
            case DOCUMENT -> {
                ObjectNode object = NODES.objectNode();
                value.asDocument().forEach((key, part) -> object.set(decode(key), toJson(part)));
                yield object;
            }
            case ARRAY -> {
                ArrayNode array = NODES.arrayNode();
                value.asArray().forEach(part -> array.add(toJson(part)));
                yield array;
            }
            case INT32, INT64 -> NODES.numberNode(value.asNumber().longValue());
            case DOUBLE -> NODES.numberNode(value.asDouble().getValue());
            case BOOLEAN -> NODES.booleanNode(value.asBoolean().getValue());
            case STRING -> NODES.textNode(value.asString().getValue());
            default -> NODES.nullNode();
        };
    }

    private static String encode(String key) {
        return key.replace("%", "%25").replace(".", "%2E").replace("$", "%24");
    }

    private static String decode(String key) {
        return key.replace("%24", "$").replace("%2E", ".").replace("%25", "%");
    }
}
