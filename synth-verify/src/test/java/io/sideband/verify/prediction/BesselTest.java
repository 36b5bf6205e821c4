package io.sideband.verify.prediction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.sideband.verify.IndexLaw;
import java.util.Arrays;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BesselTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-15, 1e-4, 0.2, 2.404825557695773, 5, 25.13, 400, 3000})
    void agreesWithCommonsMath(double x) {
        double[] orders = Bessel.orders(x);
        for (int order = 0; order < x + 8; order += 1 + (int) (x / 40)) {
            assertThat(orders[order]).isCloseTo(BesselJ.value(order, x), within(1e-13));
        }
        double energy = 2 * Arrays.stream(orders).map(j -> j * j).sum() - orders[0] * orders[0];
        assertThat(energy).isCloseTo(1, within(1e-12));
    }

    @Test
    void oddOrdersChangeSignWithTheOrderOrTheArgument() {
        assertThat(Bessel.j(5, 5)).isCloseTo(0.2611, within(5e-5));
        assertThat(Bessel.j(-5, 5)).isEqualTo(Bessel.j(5, -5)).isEqualTo(-Bessel.j(5, 5));
        assertThat(Bessel.j(-4, 5)).isEqualTo(Bessel.j(4, 5));
        assertThat(Bessel.j(0, 0)).isEqualTo(1);
    }

    @Test
    void eachFamilyHasItsLargestIndex() {
        assertThat(IndexLaw.DX7.index(99)).isCloseTo(13.12, within(0.005));
        assertThat(IndexLaw.DX21.index(99)).isCloseTo(25.13, within(0.005));
        assertThat(IndexLaw.CX5.index(127)).isCloseTo(12.57, within(0.005));
        assertThatIllegalArgumentException().isThrownBy(() -> IndexLaw.DX7.index(100));
    }
}
