package io.beachmark.fold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.protobuf.Descriptors.EnumDescriptor;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import io.beachmark.events.DetailSetup;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.damage.DamageState;
import io.beachmark.mechanics.weld.DetailClass;
import io.beachmark.mechanics.weld.StressKind;
import io.beachmark.mechanics.weld.WeldDetail;
import io.beachmark.mechanics.weld.WeldStandard;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class DetailClassTest {
    private static final String LOW =
            "`blocks`:[{`count`:5000000,`amplitudeMpa`:20},{`count`:20000000,`amplitudeMpa`:12.5}]";
    private static final String HIGH =
            "`blocks`:[{`count`:100000,`amplitudeMpa`:60},{`count`:1000000,`amplitudeMpa`:30}]";

    @Test
    void anIiwDetailCarriesItsMarkAndAlertsAtItsLimit() {
        Rig rig =
                new Rig("`damage`:{`detail`:{`standard`:`iiw`,`type`:`butt-as-welded`}}")
                        .send(0, LOW)
                        .send(1, HIGH);

        assertThat(rig.result().damage().total()).isCloseTo(0.69527, within(5e-6));
        assertThat(rig.result().damage().detail().reference()).isEqualTo("213");
        assertThat(rig.result().warnings()).extracting(Warning::code).containsOnly("unconfirmed");
        assertThat(rig.raised())
                .singleElement()
                .satisfies(alert -> assertThat(alert.getMessage()).contains("0.5"));
    }

    @Test
    void aEurocodeSpectrumDoesDamageOnlyOnceItHasPassedTheKnee() {
        Rig rig =
                new Rig(
                                "`damage`:{`thresholds`:[0.1],`detail`:{`standard`:`eurocode`,`classMpa`:80}}")
                        .send(0, LOW);
        assertThat(rig.result().damage().state()).isEqualTo(DamageState.NO_DAMAGE);
        assertThat(rig.raised()).isEmpty();

        rig.send(1, HIGH);
        assertThat(rig.result().damage().total()).isCloseTo(0.52359, within(5e-6));
        assertThat(rig.result().warnings()).isEmpty();
    }

    @Test
    void refusesAGoodmanCorrectionAndAStressOfAnotherKind() {
        assertThatThrownBy(
                        () ->
                                new Rig(
                                        "`damage`:{`meanStress`:{`method`:`goodman`},`detail`:{`standard`:`iiw`,`classMpa`:80}}"))
                .hasMessageStartingWith("damage.meanStress");
        assertThatThrownBy(
                        () ->
                                new Rig(
                                        "`damage`:{`detail`:{`standard`:`iiw`,`type`:`notch-steel`}}"))
                .hasMessageStartingWith("damage.detail.stressKind");
    }

    @Test
    void aDefinitionOffersTheSameChoicesAsTheCalculators() {
        assertSameNames(DetailSetup.Standard.getDescriptor(), WeldStandard.values());
        assertSameNames(DetailSetup.Type.getDescriptor(), WeldDetail.values());
        assertSameNames(DetailSetup.StressKind.getDescriptor(), StressKind.values());
        assertSameNames(DetailSetup.Loading.getDescriptor(), DetailClass.Loading.values());
        assertSameNames(
                DetailSetup.ResidualStress.getDescriptor(), DetailClass.ResidualStress.values());
        assertSameNames(DetailSetup.Assessment.getDescriptor(), DetailClass.Assessment.values());
    }

    private static void assertSameNames(EnumDescriptor offered, Enum<?>[] known) {
        assertThat(offered.getValues().stream().skip(1).map(EnumValueDescriptor::getName).toList())
                .isEqualTo(Arrays.stream(known).map(Enum::name).toList());
    }
}
