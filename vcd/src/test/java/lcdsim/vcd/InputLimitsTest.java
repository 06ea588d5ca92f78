package lcdsim.vcd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static lcdsim.vcd.Fixtures.changes;
import static lcdsim.vcd.Fixtures.open;
import static lcdsim.vcd.Fixtures.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import lcdsim.io.BlockInput;
import lcdsim.io.InputException;
import org.junit.jupiter.api.Test;

class InputLimitsTest {
  private static final String ONE_WIRE = "$var wire 1 ! a $end $enddefinitions $end\n";

  @Test
  void endlessInputIsRefusedAndLargeInputReadInASmallHeap() throws Exception {
    Process child = Fixtures.java(InputLimitsTest.class).start();
    CompletableFuture.delayedExecutor(60, TimeUnit.SECONDS)
        .execute(child.toHandle()::destroyForcibly);
    assertThat(new String(child.getInputStream().readAllBytes(), UTF_8).lines())
        .containsExactly(
            "in:1: the line is longer than 1048576 bytes",
            "in:1: more than 4096 columns",
            "in:1: a word is longer than 2097152 bytes",
            "in:257: scopes are nested more than 256 deep",
            "in:500001: more than 500000 signals; dump fewer scopes",
            "in: the names take more than 16 MiB; dump fewer scopes",
            "in: the names take more than 16 MiB; dump fewer scopes",
            "in:1: a width is a number up to 1048576, not \"1048577\"",
            "in: no time within 8 MiB of text",
            "read 40000000 changes",
            "read 1 changes");
  }

  @Test
  void aSessionThatClaimsTooMuchIsRefusedBeforeItIsInflated() {
    byte[] session = zip("metadata", "samplerate=1\nprobe1=A", "logic-1", "a");
    int lastDirectoryEntry = new String(session, ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(session)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(lastDirectoryEntry + 24, 1 << 30);
    assertThatThrownBy(() -> open(session)).hasMessageContaining("1100 times its size");
  }

  @Test
  void movingTheCursorAllocatesNothing() {
    byte[] toggles = new byte[200_000];
    StringBuilder vcd = new StringBuilder("$var real 1 r r $end $var reg 9 v v $end " + ONE_WIRE);
    StringBuilder csv = new StringBuilder("Time [s],A\n");
    for (int n = 0; n < toggles.length; n++) {
      toggles[n] = (byte) n;
      vcd.append("#" + n + " 1! b1x0 v r1.25 r\n");
      csv.append(n + ".5," + n % 2 + "\n");
    }
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (Waveform waveform :
        List.of(
            open(vcd.toString()),
            open(csv.toString()),
            open(zip("metadata", "samplerate=24M\nprobe1=A", "logic-1", toggles)))) {
      long before = threads.getCurrentThreadAllocatedBytes();
      int changes = 0;
      while (waveform.next()) {
        changes += waveform.real() > 9 ? 0 : 1;
      }
      assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(changes);
      waveform.close();
    }
  }

  /** Runs in the small heap. */
  public static void main(String[] arguments) {
    int endless = Integer.MAX_VALUE;
    String longName = "n".repeat(1000);
    report(generate("Time", endless, n -> longName), true);
    report(generate("", 5000, n -> "a,"), true);
    report(generate("$comment ", endless, n -> longName), true);
    report(generate("", endless, n -> "$scope module m $end\n"), true);
    report(
        generate("", endless, n -> "$var wire 1 " + n + " signal_number_" + n + " $end\n"), true);
    report(generate("", endless, n -> "$var wire 1 " + n + longName + " a $end\n"), false);
    report(
        generate(
            "$scope module m $end ".repeat(250),
            endless,
            n -> "$scope module s $end $var wire 1 ! a $end $upscope $end\n"),
        false);
    report(generate("$var wire 1048577 ! a $end", 0, n -> ""), true);
    report(generate(ONE_WIRE, endless, n -> "1!\n"), false);
    String thousand = "1!\r\n".repeat(1000);
    report(generate(ONE_WIRE, 40_000, n -> "#" + n + "\n" + thousand), true);
    Object[] entries = {"metadata", "samplerate=1 MHz\nprobe1=A"};
    byte[] idle = new byte[4 << 20];
    for (int chunk = 1; chunk <= 36; chunk++) {
      entries = Arrays.copyOf(entries, entries.length + 2);
      entries[2 * chunk] = "logic-1-" + chunk;
      entries[2 * chunk + 1] = idle;
    }
    report(new ByteArrayInputStream(zip(entries)), true);
  }

  private static void report(InputStream in, boolean withLine) {
    try (Waveform waveform = Waveforms.open(in, "in")) {
      long changes = 0;
      while (waveform.next()) {
        changes++;
      }
      System.out.println("read " + changes + " changes");
    } catch (InputException e) {
      System.out.println(withLine ? e.getMessage() : e.getMessage().replaceFirst(":\\d+:", ":"));
    }
  }

  private static InputStream generate(String head, int pieces, IntFunction<String> piece) {
    return new BlockInput() {
      private InputStream current = new ByteArrayInputStream(head.getBytes(UTF_8));
      private int next;

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        if (current.available() == 0 && next < pieces) {
          current = new ByteArrayInputStream(piece.apply(next++).getBytes(UTF_8));
        }
        return current.read(bytes, offset, length);
      }
    };
  }
}
