package org.dtnexplorer.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "SpeedBenchmark",
        mixinStandardHelpOptions = true,
        description = "Times whole processes, one after another. Run it from the project's folder.")
public final class SpeedBenchmark implements Callable<Integer> {
    private static final Path CAMPUS = Path.of("samples", "campus.json").toAbsolutePath();

    @Option(names = "--jar", description = "DTN Explorer's jar.")
    private Path jar = Path.of("target", "dtn-explorer.jar");

    @Option(names = "--infocom", description = "Infocom05 as ONE events, with ids from 0.")
    private Path infocom;

    @Option(names = "--messages", description = "Its 1,000 messages, as ONE events.")
    private Path messages;

    @Option(names = "--one", description = "The folder of a compiled ONE.")
    private Path one;

    @Option(names = "--adyton", description = "Adyton's executable, with Infocom05 in its trace folder.")
    private Path adyton;

    @Option(names = "--only", split = ",", description = "Of peers, campus, tenfold (with campus) and city.")
    private Set<String> parts = Set.of("peers", "campus", "tenfold", "city");

    @Option(names = "--runs", description = "How often to run ours; the median counts. A peer runs once.")
    private int runs = 5;

    private Path scratch;

    private SpeedBenchmark() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new SpeedBenchmark()).execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        scratch = Files.createDirectories(Path.of("target", "benchmark")).toAbsolutePath();
        if (parts.contains("campus")) {
            for (String type : List.of("reaper", "bubble", "meed-dvr", "prophet")) {
                String protocol = "protocols=[{\"type\":\"" + type + "\"}]";
                double usual =
                        ours("Campus at 9.6 kb/s, " + type, runs, "1g", CAMPUS, protocol, "traffic.rate=9.6kbps");
                if (parts.contains("tenfold")) {
                    double tenfold =
                            ours("Campus at 96 kb/s, " + type, 1, "12g", CAMPUS, protocol, "traffic.rate=96kbps");
                    System.out.printf(Locale.ROOT, "  %.1f times as long%n", tenfold / usual);
                }
            }
        }
        if (parts.contains("city")) {
            ours("1,000 nodes for 7 days, reaper", 1, "4g", City.write(CAMPUS, scratch.resolve("city.json")));
        }
        if (parts.contains("peers") && infocom != null && messages != null) {
            againstPeers();
        }
        return 0;
    }

    private void againstPeers() throws IOException, InterruptedException {
        String traffic = "traffic.file=" + messages.toAbsolutePath();
        Map<String, String> routers = new TreeMap<>(Map.of(
                "EpidemicRouter",
                "{\"type\":\"epidemic\"}",
                "ProphetRouter",
                "{\"type\":\"prophet\",\"replicate\":true,\"timeUnit\":30}"));
        for (Map.Entry<String, String> router : routers.entrySet()) {
            double ours = ours(
                    "Infocom05, " + router.getValue(),
                    runs,
                    "1g",
                    infocom,
                    traffic,
                    "traffic.deadline=24h",
                    "link.rate=250kB/s",
                    "protocols=[" + router.getValue() + "]");
            if (one != null) {
                String classes =
                        String.join(File.pathSeparator, "target", "lib/ECLA.jar", "lib/DTNConsoleConnection.jar");
                compare(
                        "the ONE",
                        time(
                                one,
                                List.of(
                                        "java",
                                        "-Xmx1g",
                                        "-cp",
                                        classes,
                                        "core.DTNSim",
                                        "-b",
                                        "1",
                                        settingsForOne(router.getKey()).toString())),
                        ours);
                System.out.println("  "
                        + Files.readAllLines(scratch.resolve(router.getKey() + "_MessageStatsReport.txt")).stream()
                                .filter(line -> line.matches("(delivered|relayed):.*"))
                                .toList());
            }
        }
        double ours = ours(
                "Infocom05, epidemic, links and lives without limit",
                runs,
                "1g",
                infocom,
                traffic,
                "link.rate=unlimited",
                "protocols=[{\"type\":\"epidemic\"}]");
        if (adyton != null) {
            compare(
                    "Adyton",
                    time(
                            adyton.toAbsolutePath().getParent(),
                            List.of(
                                    adyton.toAbsolutePath().toString(),
                                    "-TRACE",
                                    "INFOCOM-2005",
                                    "-RT",
                                    "EPIDEMIC",
                                    "-TRAFFIC_LOAD",
                                    "1000",
                                    "-SEED",
                                    "1",
                                    "-RES_DIR",
                                    scratch + "/")),
                    ours);
        }
    }

    private Path settingsForOne(String router) throws IOException {
        Map<String, Object> settings = new TreeMap<>(Map.of(
                "Scenario.name",
                router,
                "Scenario.simulateConnections",
                false,
                "Scenario.updateInterval",
                1,
                "Scenario.endTime",
                274_884,
                "Scenario.nrofHostGroups",
                1,
                "Events.nrof",
                2,
                "Report.nrofReports",
                1,
                "Report.report1",
                "MessageStatsReport",
                "Report.reportDir",
                scratch,
                "ProphetRouter.secondsInTimeUnit",
                30));
        settings.putAll(Map.of(
                        "nrofHosts",
                        41,
                        "groupID",
                        "n",
                        "movementModel",
                        "StationaryMovement",
                        "nodeLocation",
                        "0,0",
                        "router",
                        router,
                        "bufferSize",
                        "2000M",
                        "msgTtl",
                        1440,
                        "sendQueue",
                        2)
                .entrySet()
                .stream()
                .collect(Collectors.toMap(entry -> "Group1." + entry.getKey(), Map.Entry::getValue)));
        settings.putAll(Map.of(
                "btInterface.transmitSpeed",
                "250k",
                "Events1.class",
                "ExternalEventsQueue",
                "Events1.filePath",
                infocom.toAbsolutePath(),
                "Events2.class",
                "ExternalEventsQueue",
                "Events2.filePath",
                messages.toAbsolutePath()));
        return Files.write(
                scratch.resolve(router + ".txt"),
                settings.entrySet().stream()
                        .map(entry -> entry.getKey() + " = " + entry.getValue())
                        .toList());
    }

    private static void compare(String peer, double theirs, double ours) {
        System.out.printf(Locale.ROOT, "  %s: %.1f s, %.0f times as long%n", peer, theirs, theirs / ours);
    }

    private double ours(String what, int times, String heap, Path file, String... changes)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "java",
                "-Xmx" + heap,
                "-jar",
                jar.toAbsolutePath().toString(),
                "run",
                file.toAbsolutePath().toString()));
        Stream.of(changes).forEach(change -> command.addAll(List.of("--set", change)));
        double[] seconds = new double[times];
        for (int run = 0; run < times; run++) {
            seconds[run] = time(scratch, command);
        }
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT, "%s: %.2f s (%.2f to %.2f)%n", what, seconds[times / 2], seconds[0], seconds[times - 1]);
        return seconds[times / 2];
    }

    /** NaN if it fails. */
    private double time(Path folder, List<String> command) throws IOException, InterruptedException {
        Path log = scratch.resolve("last.log");
        long start = System.nanoTime();
        int status = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (status != 0) {
            System.out.println(
                    "  It failed: " + StringUtils.right(Files.readString(log).strip(), 200));
        }
        return status == 0 ? seconds : Double.NaN;
    }
}
