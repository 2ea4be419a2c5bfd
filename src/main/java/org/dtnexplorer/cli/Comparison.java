package org.dtnexplorer.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.dtnexplorer.experiment.Figures;
import org.dtnexplorer.scenario.Contender;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.sim.Fault;
import org.dtnexplorer.sim.Measure;
import org.dtnexplorer.sim.Metrics;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.study.Recovery;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Rates;
import org.dtnexplorer.units.Times;

/** The output of {@code run}: the metrics of every protocol, simulated to the end. */
record Comparison(Scenario scenario, List<Result> results) implements FileCommand.Report {
    record Result(Contender contender, Simulation simulation, Optional<Recovery> recovery) {}

    /** If {@code withPaths} is true, records the path that each packet took. */
    static Comparison run(Scenario scenario, Console console, boolean withPaths) {
        console.describe(scenario);
        World world = scenario.world();
        List<Result> results = scenario.contenders().parallelStream()
                .map(contender -> new Result(
                        contender,
                        start(scenario, contender, withPaths).advanceTo(world.end()),
                        Recovery.of(scenario, contender)))
                .toList();
        for (Result result : results) {
            result.simulation()
                    .breakdown()
                    .ifPresent(broken -> console.note(
                            "Error: " + result.contender().label() + " stopped at " + Times.format(broken.time())
                                    + ", at node " + world.trace().names().get(broken.node())
                                    + ", and its figures are those of that moment: " + broken.error()));
            for (String warning : result.simulation().inspect().overview().warnings()) {
                console.note("Warning: " + result.contender().label() + ": " + warning);
            }
        }
        return new Comparison(scenario, results);
    }

    private static Simulation start(Scenario scenario, Contender contender, boolean withPaths) {
        Simulation simulation = new Simulation(scenario.worldOf(contender), contender.routing());
        return withPaths ? simulation : simulation.forgettingPaths();
    }

    @Override
    public boolean isComplete() {
        return results.stream()
                .allMatch(result -> result.simulation().breakdown().isEmpty());
    }

    @Override
    public void print(PrintWriter out) {
        Table table = new Table(true)
                .row(
                        "Protocol",
                        "Created",
                        "Delivered",
                        "Ratio",
                        "Tx/packet",
                        "Hops",
                        "Delay",
                        "Throughput",
                        "Expired",
                        "Overflowed",
                        "Aborted",
                        "Control");
        for (Result result : results) {
            Metrics metrics = result.simulation().metrics();
            table.row(
                    result.contender().label(),
                    Numbers.grouped(metrics.created()),
                    Numbers.grouped(metrics.delivered()),
                    Measure.DELIVERY.text(metrics),
                    Measure.TRANSMISSIONS.text(metrics),
                    Measure.HOPS.text(metrics),
                    Measure.DELAY.text(metrics),
                    Rates.rounded(metrics.throughput()),
                    Numbers.grouped(metrics.expired()),
                    Numbers.grouped(metrics.overflowed()),
                    Numbers.grouped(metrics.aborted()),
                    Measure.CONTROL.text(metrics));
        }
        table.print(out);
        for (Result result : results) {
            result.recovery()
                    .ifPresent(recovery -> scenario.faults()
                            .forEach(fault -> out.println(Table.printable(
                                    result.contender().label() + ", fault at " + Times.format(fault.at()) + " on "
                                            + scenario.trace().names().get(fault.node()) + ": "
                                            + recovery.outcome(fault).text()))));
        }
    }

    @Override
    public void write(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("results");
        for (Result result : results) {
            Metrics metrics = result.simulation().metrics();
            json.writeStartObject();
            json.writeStringField("label", result.contender().label());
            json.writeStringField(
                    "protocol", result.contender().choice().protocol().type());
            List<String> figures = Figures.of(metrics);
            for (int at = 0; at < figures.size(); at++) {
                json.writeNumberField(
                        Figures.NAMES.get(at), figures.get(at).isEmpty() ? null : new BigDecimal(figures.get(at)));
            }
            if (result.simulation().breakdown().isPresent()) {
                json.writeStringField(
                        "error", result.simulation().breakdown().get().error());
            }
            if (result.recovery().isPresent()) {
                writeFaults(json, result.recovery().get());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeFaults(JsonGenerator json, Recovery recovery) throws IOException {
        json.writeArrayFieldStart("faults");
        for (Fault fault : scenario.faults()) {
            Recovery.Outcome outcome = recovery.outcome(fault);
            json.writeStartObject();
            json.writeNumberField("at", Times.seconds(fault.at()));
            json.writeNumberField("mostDamaged", outcome.mostDamaged());
            if (outcome.timeToRecover().isPresent()) {
                json.writeNumberField(
                        "timeToRecover", Times.seconds(outcome.timeToRecover().getAsLong()));
            } else {
                json.writeNullField("timeToRecover");
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
