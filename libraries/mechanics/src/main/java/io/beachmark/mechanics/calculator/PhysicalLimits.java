package io.beachmark.mechanics.calculator;

import io.beachmark.mechanics.Warning;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Warns of values that no material has, in the input or the result of any calculator. Most come
 * from a wrong unit. A quantity is known by the name of its field, so a new calculator is covered
 * too. They are not refused, as a textbook's case may be scaled to such values.
 */
final class PhysicalLimits {
    private static final String MODULUS = "youngsModulusMpa";

    /** A value of the fields with a name, by a regular expression, that calls for a warning. */
    private record Limit(Pattern fields, DoublePredicate broken, String reason) {
        Limit(String fields, DoublePredicate broken, String reason) {
            this(Pattern.compile(fields), broken, reason);
        }

        Optional<Warning> check(Record values, String code, String subject) {
            return NumberSearch.first(
                            values,
                            (name, value) -> broken.test(value) && fields.matcher(name).matches())
                    .map(path -> new Warning(code, subject + " " + path + " " + reason));
        }
    }

    private static final String STRESSES = "(?!.*[mM]odulus).*Mpa";
    private static final String STRAIN_ABOVE_ONE = "is a strain above 100 %. Check its unit.";

    private static final List<Limit> OF_MATERIALS =
            List.of(
                    new Limit(
                            MODULUS,
                            mpa -> mpa > 1.3e6,
                            "is stiffer than diamond. Check the units."),
                    new Limit(
                            MODULUS,
                            mpa -> mpa < 500,
                            "is softer than any structural material. A modulus in GPa must be multiplied by 1000."),
                    new Limit(
                            "poissonsRatio",
                            ratio -> ratio < -1 || ratio > 0.5,
                            "lies outside -1 to 0.5, which no isotropic solid does."),
                    new Limit(
                            ".*KgPerM3(?<!uncertaintyKgPerM3)",
                            density -> density < 30 || density > 23_000,
                            "is the density of no structural material. Check the units."));

    private static final List<Limit> OF_INPUTS =
            List.of(
                    new Limit(
                            STRESSES,
                            mpa -> Math.abs(mpa) > 20_000,
                            "is beyond the strength of any material. Check its unit."),
                    new Limit(
                            "(toughness|deltaK|threshold)MpaSqrtM",
                            k -> k > 500,
                            "is beyond the toughness of any metal. A value in N/mm^1.5 must be divided by 31.62."),
                    new Limit(".*Strain(Range)?", strain -> strain > 1, STRAIN_ABOVE_ONE),
                    new Limit("strainUmPerM", strain -> Math.abs(strain) > 1e6, STRAIN_ABOVE_ONE),
                    new Limit(
                            "hardeningExponent",
                            exponent -> exponent > 1,
                            "is above 1, which no metal's is. It may be the inverse, which gives too small a J."),
                    new Limit(
                            "expansionPerK",
                            expansion -> expansion > 1e-3,
                            "is beyond that of any solid. Check its unit."));

    private static final List<Limit> OF_RESULTS =
            List.of(
                    new Limit(
                            "(toughness|deltaK|maxK)MpaSqrtM",
                            k -> k > 500,
                            "is beyond the toughness of any metal. Check the unit of the load."),
                    new Limit(
                            "(life|averaged|stepwise)Cycles",
                            cycles -> cycles < 1,
                            "is less than one cycle. The load breaks the part at once, and the curve does not hold there."));

    private PhysicalLimits() {}

    /** Returns the output with a warning for each limit that it or its input breaks. */
    static <O extends Record> O checked(Record input, O output, Class<O> type) {
        List<Limit> ofBoth = new ArrayList<>(OF_MATERIALS);
        double modulusMpa = largestModulusMpa(input);
        if (modulusMpa > 0) {
            ofBoth.add(
                    new Limit(
                            STRESSES,
                            mpa -> Math.abs(mpa) > modulusMpa / 10,
                            "exceeds a tenth of Young's modulus, which no solid bears elastically."));
        }
        List<Warning> found =
                Stream.concat(
                                Stream.concat(ofBoth.stream(), OF_INPUTS.stream())
                                        .map(
                                                limit ->
                                                        limit.check(
                                                                input,
                                                                "implausible-input",
                                                                "The input")),
                                Stream.concat(ofBoth.stream(), OF_RESULTS.stream())
                                        .map(
                                                limit ->
                                                        limit.check(
                                                                output,
                                                                "implausible-result",
                                                                "The result")))
                        .flatMap(Optional::stream)
                        .toList();
        return found.isEmpty() ? output : withWarnings(output, type, found);
    }

    private static double largestModulusMpa(Record input) {
        double[] largest = {0};
        var unused =
                NumberSearch.first(
                        input,
                        (name, value) -> {
                            largest[0] =
                                    name.equals(MODULUS) ? Math.max(largest[0], value) : largest[0];
                            return false;
                        });
        return largest[0];
    }

    private static <O extends Record> O withWarnings(O output, Class<O> type, List<Warning> first) {
        RecordComponent[] components = type.getRecordComponents();
        Object[] values = new Object[components.length];
        try {
            for (int i = 0; i < values.length; i++) {
                Method accessor = components[i].getAccessor();
                accessor.setAccessible(true);
                values[i] = accessor.invoke(output);
                if (accessor.getName().equals("warnings") && values[i] instanceof List<?> own) {
                    values[i] = Stream.concat(first.stream(), own.stream()).toList();
                }
            }
            Constructor<O> constructor =
                    type.getDeclaredConstructor(
                            Arrays.stream(components)
                                    .map(RecordComponent::getType)
                                    .toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot copy " + type, e);
        }
    }
}
