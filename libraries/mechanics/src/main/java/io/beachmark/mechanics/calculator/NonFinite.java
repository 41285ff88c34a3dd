package io.beachmark.mechanics.calculator;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Searches a record, and all that it holds, for NaN and infinity. */
final class NonFinite {
    private static final ClassValue<Method[]> ACCESSORS =
            new ClassValue<>() {
                @Override
                protected Method[] computeValue(Class<?> type) {
                    Method[] accessors =
                            Arrays.stream(type.getRecordComponents())
                                    .map(RecordComponent::getAccessor)
                                    .toArray(Method[]::new);
                    AccessibleObject.setAccessible(accessors, true);
                    return accessors;
                }
            };

    private NonFinite() {}

    /** Returns the path of the first such number, such as {@code points[2].cycles}. */
    static Optional<String> firstIn(Record value) {
        return inRecord(value).map(path -> path.substring(1));
    }

    private static Optional<String> in(@Nullable Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Optional.empty() : Optional.of("");
        } else if (value instanceof Record part) {
            return inRecord(part);
        } else if (value instanceof double[] numbers) {
            return inList(Arrays.stream(numbers).iterator());
        } else if (value instanceof Object[] items) {
            return inList(Arrays.asList(items).iterator());
        } else if (value instanceof Collection<?> items) {
            return inList(items.iterator());
        } else if (value instanceof Map<?, ?> entries) {
            return entries.entrySet().stream()
                    .flatMap(e -> in(e.getValue()).map(path -> "." + e.getKey() + path).stream())
                    .findFirst();
        }
        return Optional.empty();
    }

    private static Optional<String> inList(Iterator<?> items) {
        for (int i = 0; items.hasNext(); i++) {
            Optional<String> path = in(items.next());
            if (path.isPresent()) {
                return Optional.of("[" + i + "]" + path.get());
            }
        }
        return Optional.empty();
    }

    private static Optional<String> inRecord(Record value) {
        for (Method accessor : ACCESSORS.get(value.getClass())) {
            try {
                Optional<String> path = in(accessor.invoke(value));
                if (path.isPresent()) {
                    return Optional.of("." + accessor.getName() + path.get());
                }
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("Cannot read " + accessor, e);
            }
        }
        return Optional.empty();
    }
}
