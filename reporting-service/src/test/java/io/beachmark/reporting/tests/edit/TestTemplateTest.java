package io.beachmark.reporting.tests.edit;

import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.events.json.Json;
import org.junit.jupiter.api.Test;

class TestTemplateTest {
    @Test
    void formLeavesOutTheSectionsOfOtherKinds() {
        assertThat(TestTemplate.named("crack-growth").unusedFields())
                .contains("damage", "ultrasonic", "crackGrowth.maxMomentNm")
                .doesNotContain(
                        "crackGrowth", "specimen", "limits", "failure", "factors", "machine");
        assertThat(TestTemplate.named("blank").unusedFields()).isEmpty();
    }

    @Test
    void everyTemplateStartsWithTheAutomaticCriterion() {
        assertThat(TestTemplate.ALL)
                .allMatch(template -> template.definition().getFailure().getAutomatic());
    }

    @Test
    void noTemplateHidesItsOwnExample() {
        for (TestTemplate template : TestTemplate.ALL) {
            assertThat(Json.mapper().valueToTree(template.definition()).fieldNames())
                    .toIterable()
                    .as(template.name())
                    .noneMatch(template.unusedFields()::contains);
        }
    }
}
