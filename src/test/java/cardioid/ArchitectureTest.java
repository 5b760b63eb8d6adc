package cardioid;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import cardioid.kernel.KernelFactory;
import cardioid.model.fractal.Figure;
import cardioid.model.fractal.Fractal;
import cardioid.support.Jar;
import cardioid.work.Memory;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("cardioid");
    private static final List<String> PACKAGES = List.of(
            "work", "math", "formula", "model", "kernel", "color", "render", "format", "state", "export", "cli", "ui");

    @ParameterizedTest
    @CsvSource({
        "work, ''",
        "math, work",
        "formula, work math",
        "model, work math formula",
        "kernel, work math formula model",
        "color, math formula model",
        "render, work math formula model kernel color",
        "format, math formula model color",
        "state, math formula model color format",
        "export, work math formula model kernel color render format",
        "cli, work math formula model kernel color render format state export",
        "ui, work math formula model kernel color render format state export"
    })
    void importsRunOneWay(String layer, String allowed) {
        String[] forbidden = PACKAGES.stream()
                .filter(other -> !other.equals(layer) && !Jar.split(allowed).contains(other))
                .map(other -> "cardioid." + other + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("cardioid." + layer + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(forbidden)
                .check(PRODUCT);
    }

    @Test
    void subpackagesHaveNoCycles() {
        slices().matching("cardioid.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "javax.swing.., cardioid.ui..",
        "jdk.incubator.., cardioid..simd",
        "picocli.., cardioid.cli",
        "com.sun.jna.., cardioid.cli.host",
        "org.objectweb.., cardioid.formula.fused"
    })
    void librariesStayInTheirPackages(String library, String owner) {
        noClasses()
                .that()
                .resideOutsideOfPackage(owner)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PRODUCT);
    }

    @Test
    void oneClassReadsTheSizeOfTheHeap() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Memory.class)
                .should()
                .callMethod(Runtime.class, "maxMemory")
                .orShould()
                .callMethod(Runtime.class, "totalMemory")
                .orShould()
                .callMethod(Runtime.class, "freeMemory")
                .check(PRODUCT);
    }

    @Test
    void renderersNeverAskWhatKindOfFractalTheyHave() {
        noClasses()
                .that()
                .resideInAnyPackage("cardioid.render..", "cardioid.color..")
                .or()
                .belongToAnyOf(KernelFactory.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Figure.class)
                .check(PRODUCT);
        assertThat(PRODUCT.stream()
                        .filter(type -> type.getPackageName().matches("cardioid.(render|color|export).*"))
                        .flatMap(type -> type.getInstanceofChecks().stream()))
                .noneMatch(check -> check.getRawType().isAssignableTo(Fractal.class));
    }

    @Test
    void thereAreNoMutableStatics() {
        fields().that().areStatic().should().beFinal().check(PRODUCT);
    }
}
