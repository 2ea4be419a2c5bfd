package org.dtnexplorer.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.io.OutputFile;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.trace.format.TraceWriters;
import org.dtnexplorer.units.Times;

/** The formats that a scenario's contacts can be written in. */
public enum Conversion {
    ONE("Events for the ONE", "contacts.txt"),
    CSV("CSV", "contacts.csv"),
    DGS("GraphStream DGS", "contacts.dgs"),
    NS2("ns-2 movement", "movement.tcl");

    private final String title;
    private final String usualName;

    Conversion(String title, String usualName) {
        this.title = title;
        this.usualName = usualName;
    }

    public String title() {
        return title;
    }

    public String usualName() {
        return usualName;
    }

    /** Writes the contacts, without faults applied, and returns notes for the user. */
    public List<String> write(Scenario scenario, Path target) {
        ContactSource source = scenario.source();
        List<Path> inputs = new ArrayList<>(scenario.document().inputs());
        inputs.add(scenario.document().path());
        OutputFile file = new OutputFile(target).checked(inputs);
        if (this == NS2 && source.terrain().isEmpty()) {
            throw InputException.inFile(
                    scenario.document().path().toString(),
                    "it has contacts but no movement, so it cannot be written as ns2; choose one, csv or dgs");
        }
        List<String> notes = new ArrayList<>();
        Trace trace = source.trace();
        long early = this == ONE ? Math.min(0, trace.start()) : 0;
        if (early < 0) {
            notes.add("The ONE starts at 0, so all times are " + Times.format(-early) + " later.");
        }
        Optional<OutputFile> ids = Optional.of(target)
                .filter(path -> (this == ONE || this == NS2) && !path.startsWith("/dev"))
                .map(path -> new OutputFile(path.resolveSibling(path.getFileName() + ".ids.csv")).checked(inputs));
        file.writeText(out -> {
            switch (this) {
                case ONE -> TraceWriters.one(trace.earlierBy(early), out);
                case CSV -> TraceWriters.csv(trace, out);
                case DGS -> TraceWriters.dgs(trace, out);
                case NS2 ->
                    TraceWriters.ns2(
                            source.terrain().orElseThrow().movers().stream()
                                    .map(mover -> mover.track().waypointsUntil(trace.end()))
                                    .toList(),
                            out);
            }
        });
        ids.ifPresent(mapping -> {
            mapping.writeText(out -> TraceWriters.ids(trace, out));
            notes.add("The nodes are numbered 0 to " + (trace.nodeCount() - 1) + "; "
                    + mapping.path().getFileName() + " has their names.");
        });
        return notes;
    }
}
