package io.beachmark.system.promises;

import com.google.protobuf.DescriptorProtos.FileOptions;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.EnumDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.FileDescriptor;
import io.beachmark.events.Rule;
import io.beachmark.events.RulesProto;
import io.beachmark.system.Checkout;
import io.beachmark.system.Launch;
import io.beachmark.system.promises.Surface.Subject;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Locale;

/** Lists the messages, fields and enums of the .proto files, and their names in Java. */
final class MessageSurface {
    private static final Path GENERATED =
            Launch.HOME.resolve("libraries/events/target/generated-sources/protobuf");

    private MessageSurface() {}

    static Surface ofCheckout() throws IOException, ReflectiveOperationException {
        Surface surface = new Surface();
        for (Class<?> type : Checkout.classes(GENERATED, Rule.class.getClassLoader())) {
            for (Method method : type.getDeclaredMethods()) {
                if (method.getReturnType() == FileDescriptor.class) {
                    describe(surface, (FileDescriptor) method.invoke(null));
                }
            }
        }
        return surface;
    }

    static void describe(Surface surface, FileDescriptor file) {
        FileOptions java = file.getOptions();
        Subject subject =
                surface.subject(file.getName())
                        .offers("java_package " + java.getJavaPackage())
                        .offers("java_outer_classname " + java.getJavaOuterClassname())
                        .offers("java_multiple_files " + java.getJavaMultipleFiles());
        file.getExtensions().forEach(extension -> subject.offers(declaration(extension)));
        for (Descriptor message : file.getMessageTypes()) {
            subject.offers("message " + message.getName());
            describe(surface, message);
        }
        for (EnumDescriptor choice : file.getEnumTypes()) {
            subject.offers("enum " + choice.getName());
            describe(surface, choice);
        }
    }

    private static void describe(Surface surface, Descriptor message) {
        Subject subject = surface.subject(message.getFullName());
        for (FieldDescriptor field : message.getFields()) {
            subject.offers(declaration(field));
            if (field.getOptions().getExtension(RulesProto.rule).contains(Rule.REQUIRED)) {
                subject.requires(field.getName());
            }
        }
        message.getNestedTypes().forEach(nested -> describe(surface, nested));
        message.getEnumTypes().forEach(choice -> describe(surface, choice));
    }

    private static void describe(Surface surface, EnumDescriptor choice) {
        Subject subject = surface.subject(choice.getFullName());
        choice.getValues().forEach(it -> subject.offers(it.getName() + " = " + it.getNumber()));
    }

    private static String declaration(FieldDescriptor field) {
        String type =
                switch (field.getJavaType()) {
                    case MESSAGE -> field.getMessageType().getFullName();
                    case ENUM -> field.getEnumType().getFullName();
                    default -> field.getType().name().toLowerCase(Locale.ROOT);
                };
        return "%s%s %s = %d".formatted(label(field), type, field.getName(), field.getNumber());
    }

    private static String label(FieldDescriptor field) {
        if (field.getRealContainingOneof() != null) {
            return "oneof " + field.getRealContainingOneof().getName() + " ";
        }
        if (field.isRepeated()) {
            return "repeated ";
        }
        return field.hasPresence() ? "optional " : "";
    }
}
