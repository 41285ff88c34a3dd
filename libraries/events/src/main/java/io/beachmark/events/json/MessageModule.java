package io.beachmark.events.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.module.SimpleDeserializers;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.google.protobuf.Internal;
import com.google.protobuf.Message;
import io.beachmark.events.Messages;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Lets Jackson read and write messages, alone or inside records. */
final class MessageModule extends SimpleModule {
    private static final long serialVersionUID = 1L;

    MessageModule() {
        addSerializer(Message.class, new MessageWriter());
        setDeserializers(new AnyMessage());
    }

    private static final class AnyMessage extends SimpleDeserializers {
        private static final long serialVersionUID = 1L;

        @Override
        public @Nullable JsonDeserializer<?> findBeanDeserializer(
                JavaType type, DeserializationConfig config, BeanDescription description) {
            if (!type.isTypeOrSubTypeOf(Message.class)) {
                return null;
            }
            Message prototype =
                    Internal.getDefaultInstance(type.getRawClass().asSubclass(Message.class));
            return new JsonDeserializer<Message>() {
                @Override
                public Message deserialize(JsonParser parser, DeserializationContext context)
                        throws IOException {
                    boolean strict =
                            context.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
                    Message message =
                            new MessageReader(parser, strict).read(prototype.newBuilderForType());
                    return strict ? Messages.check(message) : message;
                }
            };
        }
    }
}
