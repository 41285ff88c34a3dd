package io.beachmark.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import io.beachmark.events.AlertType;
import java.io.IOException;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Keeps {@link AlertType} complete and free of types that nothing raises. It needs no lab. */
class AlertTypesIT {
    /** These pass a type on as text. The fold's test rig checks what they raise. */
    private static final Set<String> MAY_USE_TEXT =
            Set.of("AlertType", "Findings", "Journal", "Sequencer");

    @Test
    void noAlertIsRaisedUnderATypeGivenAsText() throws IOException {
        assertThat(
                        MainClasses.get().stream()
                                .filter(type -> !MAY_USE_TEXT.contains(type.getSimpleName()))
                                .flatMap(type -> type.getMethodCallsFromSelf().stream())
                                .filter(AlertTypesIT::takesATypeAsText)
                                .map(JavaMethodCall::getDescription))
                .as("calls that must take their type from AlertType")
                .isEmpty();
    }

    @Test
    void everyListedTypeIsUsed() throws IOException {
        JavaClass list = MainClasses.get().get(AlertType.class);
        assertThat(AlertType.values())
                .allMatch(
                        type ->
                                list.getField(type.name()).getAccessesToSelf().stream()
                                        .anyMatch(access -> !access.getOriginOwner().equals(list)));
    }

    private static boolean takesATypeAsText(JavaMethodCall call) {
        String target = call.getTarget().getFullName();
        return target.contains(".AlertRaised$Builder.setType(")
                || target.contains(".Findings.raise(java.lang.String");
    }
}
