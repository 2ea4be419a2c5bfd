package org.dtnexplorer;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleNameEndingWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import javafx.beans.value.WritableValue;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.ui.Launcher;
import org.dtnexplorer.ui.model.Explorer;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class LayeringTest {
    private static final List<String> LAYERS = List.of(
            "units",
            "task",
            "io",
            "trace",
            "mobility",
            "analysis",
            "routing",
            "sim",
            "scenario",
            "replay",
            "debug",
            "study",
            "experiment",
            "lesson",
            "table",
            "graphics",
            "playback",
            "chart",
            "render",
            "report",
            "ui",
            "cli");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.dtnexplorer");

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "org.dtnexplorer." + layer + "..").toArray(String[]::new);
    }

    @Test
    void aPackageUsesOnlyThoseListedBeforeIt() {
        noClasses().should().resideOutsideOfPackages(packages(LAYERS)).check(PRODUCT);
        for (int layer = 1; layer < LAYERS.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(0, layer)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(layer, LAYERS.size())))
                    .check(PRODUCT);
        }
    }

    @Test
    void noPackageIsInACycleAtAnyDepth() {
        slices().matching("org.dtnexplorer.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void theCommandsUseOnlyTheLauncherOfTheWindow() {
        noClasses()
                .that()
                .resideInAPackage("org.dtnexplorer.cli..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.dtnexplorer.ui..").and(not(equivalentTo(Launcher.class))))
                .check(PRODUCT);
    }

    @Test
    void onlyTheWindowSeesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.dtnexplorer.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "atlantafx..", "org.kordamp.ikonli..")
                .check(PRODUCT);
    }

    @Test
    void viewModelsTouchNoControls() {
        noClasses()
                .that()
                .resideInAPackage("org.dtnexplorer.ui.model..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheAssemblyOfTheWindowKnowsEveryViewModel() {
        classes()
                .that()
                .belongToAnyOf(Explorer.class)
                .should()
                .onlyHaveDependentClassesThat()
                .haveNameMatching(
                        "org.dtnexplorer.ui.(MainWindow|ExploreView|DockView|WorkspaceStack|Menus|FileMenus|model.Explorer)")
                .check(PRODUCT);
    }

    @Test
    void viewModelsAreChangedOnlyThroughTheirMethods() {
        DescribedPredicate<JavaClass> viewModels = resideInAPackage("org.dtnexplorer.ui.model")
                .or(simpleNameEndingWith("ViewModel"))
                .and(not(equivalentTo(Explorer.class)));
        fields().that()
                .areDeclaredInClassesThat(viewModels)
                .and()
                .areNotStatic()
                .should()
                .notBePublic()
                .check(PRODUCT);
        noMethods()
                .that()
                .areDeclaredInClassesThat(viewModels)
                .should()
                .haveRawReturnType(assignableTo(WritableValue.class))
                .check(PRODUCT);
    }

    @Test
    void viewModelsFormNoCycle() {
        // Each class of the package, with its nested classes, is one slice.
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return type.getPackageName().equals("org.dtnexplorer.ui.model")
                                ? SliceIdentifier.of(StringUtils.substringBefore(type.getName(), "$"))
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "view models";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void onlyCodeWhoseJobIsReaperNamesIt() {
        String allowed = String.join(
                "|",
                // REAPER, its study, and the command that prints its frames.
                "routing\\.reaper\\..*",
                "study\\..*",
                "ui\\.study\\..*",
                "ui\\.model\\.StudyViewModel",
                "cli\\.FramesReport",
                // Its figures in lessons, and its faults.
                "lesson\\.LessonExpressions",
                "scenario\\.FaultsSection",
                // Code that registers it, or writes its frame and slot into a scenario.
                "scenario\\.(ProtocolRegistry|TraceDefaults|edit\\.Schedule)",
                "ui\\.(forms\\.Form|trace\\.TraceViewModel)");
        noClasses()
                .that()
                .haveNameNotMatching("org\\.dtnexplorer\\.(" + allowed + ")(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.dtnexplorer.routing.reaper..")
                .check(PRODUCT);
    }

    @Test
    void theEngineKnowsNoProtocol() {
        noClasses()
                .that()
                .resideInAPackage("org.dtnexplorer.sim..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.dtnexplorer.routing.*..")
                        .and(not(resideInAPackage("org.dtnexplorer.routing.base"))))
                .check(PRODUCT);
    }

    @Test
    void noRouterSeesTheTrace() {
        noClasses()
                .that()
                .resideInAPackage("org.dtnexplorer.routing..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.dtnexplorer.trace..")
                .check(PRODUCT);
    }

    @Test
    void staticFieldsAreFinal() {
        fields().that().areStatic().should().beFinal().check(PRODUCT);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
                .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
    }
}
