package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lcdsim.Picture;

/** A folder in which programs are built and run against this build's classes as a live device. */
record LiveRuns(Path folder) {
  /** The options for the files that {@link #assertReplayAgrees} reads. */
  static final String OUTPUTS =
      "--json live.json --png live.png --vcd live.vcd --signals 'RST,CS*,A0,SCL,SDA,WR,RD,E,RW,D'";

  static LiveRuns in(Path folder) throws IOException {
    String launcher =
        "#!/bin/sh\nexec '%s/bin/java' -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xmx128m"
            + " -Dlcdsim.home='%s' -cp '%s:%s' lcdsim.cli.Main \"$@\"\n";
    Path file =
        Files.writeString(
            folder.resolve("lcdsim"),
            launcher.formatted(
                System.getProperty("java.home"),
                Cli.ROOT,
                System.getProperty("jdk.module.path", "."),
                System.getProperty("java.class.path")));
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return new LiveRuns(folder);
  }

  static String flagsOf(String route) {
    return Cli.run("link", route).expect(0).out().strip();
  }

  /** Runs a shell command, in which $ROOT is the checkout, with further options for lcdsim. */
  Cli run(String options, String command) throws IOException, InterruptedException {
    String environment = "export LCDSIM=$PWD/lcdsim ROOT=$1 LCDSIM_OPTIONS=$2; rm -f live.*\n";
    return Shell.run(folder, environment + command, Cli.ROOT, options);
  }

  Json report() throws IOException {
    return Json.parse(Files.readString(folder.resolve("live.json")));
  }

  List<Object> rules() throws IOException {
    return report().get("findings").each("rule");
  }

  Picture picture() {
    return Picture.read(folder.resolve("live.png"));
  }

  /** The last run's own waveform gives its findings and its picture again. */
  void assertReplayAgrees(String options) throws IOException {
    assertAgreesWith(folder.resolve("live.vcd"), options);
  }

  void assertAgreesWith(Path input, String options) throws IOException {
    Path png = folder.resolve("replay.png");
    String line = "run " + input + " --json - --png " + png + " " + options;
    Json replay = Json.parse(Cli.run((Object[]) line.split(" ", -1)).out());
    for (String field : List.of("rule", "severity", "count", "message")) {
      assertThat(report().get("findings").each(field))
          .isEqualTo(replay.get("findings").each(field));
    }
    assertThat(picture()).isEqualTo(Picture.read(png));
  }
}
