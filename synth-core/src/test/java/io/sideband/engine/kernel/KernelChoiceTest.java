package io.sideband.engine.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelChoiceTest {
    @ParameterizedTest
    @CsvSource({
        "17, UseJVMCICompiler, '', true",
        "21, UseJVMCICompiler, false, true",
        "17, UseJVMCICompiler, true, false",
        "24, UseJVMCICompiler, true, false",
        "25, UseJVMCICompiler, true, true",
        "25, UseFMA, false, false",
        "25, UseFMA, '', false",
        "25, UseCompiler, false, false",
        "25, TieredStopAtLevel, 1, false"
    })
    void vectorsAreTakenOnlyWhereTheyAreCompiled(int release, String option, String value, boolean expected) {
        Map<String, String> options =
                new HashMap<>(Map.of("UseFMA", "true", "UseCompiler", "true", "TieredStopAtLevel", "4"));
        options.put(option, value);
        assertThat(KernelChoice.compilesVectors(name -> options.getOrDefault(name, ""), release))
                .isEqualTo(expected);
    }
}
