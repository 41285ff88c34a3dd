package io.beachmark.mechanics.calculator;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Searches a record, and all that it holds, for a number. */
final class NumberSearch {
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

    private final BiPredicate<String, Double> wanted;

    private NumberSearch(BiPredicate<String, Double> wanted) {
        this.wanted = wanted;
    }

    /**
     * Returns the path of the first number that is wanted, such as {@code points[2].cycles}.
     *
     * @param wanted is given the name of the number's field, and the number
     */
    static Optional<String> first(Record value, BiPredicate<String, Double> wanted) {
        return new NumberSearch(wanted).inRecord(value).map(path -> path.substring(1));
    }

    static Optional<String> firstNonFinite(Record value) {
        return first(value, (name, number) -> !Double.isFinite(number));
    }

    private Optional<String> in(String name, @Nullable Object value) {
        if (value instanceof Double number) {
            return wanted.test(name, number) ? Optional.of("") : Optional.empty();
        } else if (value instanceof Record part) {
            return inRecord(part);
        } else if (value instanceof double[] numbers) {
            return inList(name, Arrays.stream(numbers).iterator());
        } else if (value instanceof Object[] items) {
            return inList(name, Arrays.asList(items).iterator());
        } else if (value instanceof Collection<?> items) {
            return inList(name, items.iterator());
        } else if (value instanceof Map<?, ?> entries) {
            return entries.entrySet().stream()
                    .flatMap(
                            e ->
                                    in(name, e.getValue())
                                            .map(path -> "." + e.getKey() + path)
                                            .stream())
                    .findFirst();
        }
        return Optional.empty();
    }

    private Optional<String> inList(String name, Iterator<?> items) {
        for (int i = 0; items.hasNext(); i++) {
            Optional<String> path = in(name, items.next());
            if (path.isPresent()) {
                return Optional.of("[" + i + "]" + path.get());
            }
        }
        return Optional.empty();
    }

    private Optional<String> inRecord(Record value) {
        for (Method accessor : ACCESSORS.get(value.getClass())) {
            try {
                Optional<String> path = in(accessor.getName(), accessor.invoke(value));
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
