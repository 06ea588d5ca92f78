package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import lcdsim.Picture;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checkout's ./lcdsim, as a process. */
class LauncherIT {
  private static final Path LAUNCHER = Cli.ROOT.resolve("lcdsim");

  @TempDir Path folder;

  @BeforeAll
  static void build() throws Exception {
    assertThat(Shell.run(Cli.ROOT, "./lcdsim --version").expect(0).out()).hasLineCount(1);
  }

  @BeforeEach
  void writeScript() throws IOException {
    Cli.write(folder, "a.lcd", Cli.BLACK);
  }

  @Test
  void runsThroughLinksFromAnotherFolderInTheCLocale() throws Exception {
    String command =
        """
        mkdir 'my bin' && ln -s "$1" first && ln -s ../first 'my bin/lcdsim'
        name=$'gr\\xc3\\xbcn.png'
        LC_ALL=C 'my bin/lcdsim' run - --png "$name" < a.lcd && mv "$name" a.png && rm first 'my bin'/*
        """;

    Cli run = Shell.run(folder, command, LAUNCHER).expect(0);

    assertThat(run.err()).isEmpty();
    assertThat(Picture.read(folder.resolve("a.png")).grey(0, 0)).isZero();
  }

  @Test
  void aCheckStartsFromArchivedClasses() throws Exception {
    Shell.run(
            folder,
            "JAVA_OPTS='-Xlog:class+load:file=log -XX:+UseG1GC' \"$1\" check a.lcd",
            LAUNCHER)
        .expect(0);

    assertThat(folder.resolve("log"))
        .content()
        .contains("lcdsim.session.Session source: shared objects file")
        .doesNotContain("picocli.CommandLine ", "me.tongfei", "java.awt");
  }

  @Test
  void helpTakesPicocliFromTheArchive() throws Exception {
    Shell.run(folder, "JAVA_OPTS=-Xlog:class+load:file=log \"$1\" check --help", LAUNCHER)
        .expect(0);

    assertThat(folder.resolve("log"))
        .content()
        .contains("picocli.CommandLine source: shared objects file");
  }

  @Test
  void tooSmallAHeapOrAClosedOutputIsOneMessage() throws Exception {
    Shell.run(folder, "JAVA_OPTS=-Xmx12m \"$1\" run a.lcd --png a.png --scale 16", LAUNCHER)
        .expectRefusal("out of memory");
    Shell.run(folder, "\"$1\" check a.lcd >&-", LAUNCHER).expectRefusal("standard output");
  }

  @Test
  void aFullDiskLeavesTheOldOutput() throws Exception {
    Path old = Cli.write(folder, "a.vcd", "old");

    Shell.run(folder, "ulimit -f 64; \"$1\" run a.lcd --vcd a.vcd --frames 40", LAUNCHER)
        .expectRefusal("a.vcd: cannot write");

    assertThat(old).hasContent("old");
    assertThat(Cli.namesIn(folder)).containsExactly("a.lcd", "a.vcd");
  }

  @Test
  void ctrlCLeavesTheOldOutput() throws Exception {
    Path old = Cli.write(folder, "a.vcd", "old");
    // A shell's background jobs ignore SIGINT, unless env gives it back.
    String command =
        """
        env --default-signal=INT "$1" run a.lcd --vcd a.vcd --png a.png --signals 'COM*' --frames 1000000 &
        until [[ -n $(find . -name '.lcdsim-*' -size +0) ]]; do kill -0 $! || exit; sleep 0.05; done
        kill -INT $!
        wait $!
        """;

    assertThat(Shell.run(folder, command, LAUNCHER).expect(130).err()).isEmpty();

    assertThat(old).hasContent("old");
    assertThat(Cli.namesIn(folder)).containsExactly("a.lcd", "a.vcd");
  }

  @Test
  void saysWhatToInstall() throws Exception {
    fakeCheckout();

    Shell.run(folder, "JAVA_HOME=$PWD/none ./lcdsim chips").expectRefusal("install Java 17");
    Shell.run(
            folder,
            "rm bin/mvn; cp \"$(command -v find)\" bin; PATH=$PWD/bin JAVA_HOME= \"$BASH\" ./lcdsim chips")
        .expectRefusal("needs Maven");
  }

  @Test
  void buildsOnceForTwoAtATimeAndAgainOnlyAfterAChange() throws Exception {
    fakeCheckout();
    String command =
        """
        set -e
        export PATH=$PWD/bin:$PATH JAVA_HOME=
        builds() { ./lcdsim chips >/dev/null; wc -l < builds; }
        ./lcdsim chips >/dev/null & builds; wait $!
        touch model/src/test/A.java; builds
        touch model/src/main/A.java; builds; builds
        rm model/src/main/A.java; builds
        touch links/c/a.c; builds
        """;

    assertThat(Shell.run(folder, command).expect(0).out().lines())
        .containsExactly("1", "1", "2", "2", "3", "4");
  }

  /**
   * The launcher in a tree of its own, with a Maven that only counts and a Java that does nothing.
   */
  private void fakeCheckout() throws Exception {
    String command =
        """
        mkdir -p bin links/c model/src/{main,test} && touch pom.xml && cp "$1" lcdsim
        printf '#!/bin/sh\\necho >> builds; sleep 0.3\\n' > bin/mvn
        printf '#!/bin/sh\\n' > bin/java
        chmod +x bin/*
        """;
    Shell.run(folder, command, LAUNCHER).expect(0);
  }
}
