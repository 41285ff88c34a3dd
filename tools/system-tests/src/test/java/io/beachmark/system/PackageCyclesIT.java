package io.beachmark.system;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.library.dependencies.SliceRule;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Forbids cycles among the packages of every module's main code. It needs no lab. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PackageCyclesIT {
    private static final String ROOT = "io.beachmark.";

    /** Each of these closes a cycle through released public types, which cannot be moved. */
    private static final List<Allowed> ALLOWED =
            List.of(
                    // The released list of all calculators lies beside Describe, which they use.
                    new Allowed("mechanics.calculator.Calculators", "mechanics.*Calculators"),
                    // This released list lies beside Verdict, which its calculators use.
                    new Allowed("mechanics.ndt.NdtCalculators", "mechanics.ndt.*"),
                    // Recording.open chooses a reader, and every reader implements Recording.
                    new Allowed("formats.Detection", "formats.(binary|text).*"),
                    // Channel parses its heading, and Heading refuses through the released Refusal.
                    new Allowed("formats.headings.Heading", "formats.Refusal"),
                    // RequestBodies lies beside Problem, with which the limits refuse.
                    new Allowed("kit.http.RequestBodies", "kit.limits.*"));

    private JavaClasses mainClasses;

    /** What a class and its nested classes may use, as a regular expression. */
    private record Allowed(String origin, String targets) {
        boolean isOrigin(JavaClass type) {
            return outermostName(type).equals(ROOT + origin);
        }

        boolean isTarget(JavaClass type) {
            return outermostName(type).matches(ROOT + targets);
        }

        private static String outermostName(JavaClass type) {
            return type.getBaseComponentType().getName().replaceFirst("\\$.*", "");
        }
    }

    @BeforeAll
    void importMainClasses() throws IOException {
        mainClasses = MainClasses.get();
    }

    @Test
    void packagesFormNoCycle() {
        SliceRule rule = slices().matching(ROOT + "(**)").should().beFreeOfCycles();
        for (Allowed allowed : ALLOWED) {
            rule =
                    rule.ignoreDependency(
                            describe(allowed.origin(), allowed::isOrigin),
                            describe(allowed.targets(), allowed::isTarget));
        }
        rule.check(mainClasses);
    }

    @Test
    void eachAllowedDependencyStillExists() {
        assertThat(ALLOWED).allMatch(this::exists);
    }

    private boolean exists(Allowed allowed) {
        return mainClasses.stream()
                .filter(allowed::isOrigin)
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .anyMatch(dependency -> allowed.isTarget(dependency.getTargetClass()));
    }
}
