package lcdsim.vcd.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lcdsim.vcd.Fixtures;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class VcdWriterTest {
  @Test
  void writesOnlyChangesAndOnlyTheirTimes() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    WaveformWriter writer = WaveformWriter.vcd(out, "test", false);
    writer.enterScope("top");
    Variable bit = writer.wire("a", 1);
    Variable bus = writer.wire("d", 4);
    Variable volts = writer.real("v");
    writer.beginDump(0);
    bit.set(1, 1);
    bus.set(0b0110, 0b0011);
    volts.setReal(-0.05);
    writer.endDump();
    writer.setTime(5);
    bit.set(1, 1);
    writer.setTime(7);
    bus.set(2);
    volts.setReal(13);
    writer.finish(9);

    assertThat(out.toString(StandardCharsets.US_ASCII))
        .endsWith(
            """
            $enddefinitions $end
            #0
            $dumpvars
            x%%
            b01xz %&
            r-0.05 %'
            $end
            #7
            b10 %&
            r13 %'
            #9
            """);
  }

  @Property(tries = 300, seed = "1")
  void timestampsAreDecimal(
      @ForAll @LongRange(min = 1, max = Long.MAX_VALUE / 2) long seed,
      @ForAll @IntRange(max = 60) int shift) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    WaveformWriter writer = WaveformWriter.vcd(out, "test", false);
    Variable bit = writer.wire("a", 1);
    writer.beginDump(0);
    writer.endDump();
    Random random = new Random(seed);
    StringBuilder expected = new StringBuilder();
    long time = random.nextLong() >>> (2 + shift);
    for (int i = 0; i < 200; i++) {
      time += 1 + random.nextInt(30_000_000);
      writer.setTime(time);
      bit.set(i % 2);
      expected.append('#').append(time).append('\n').append(i % 2).append("%%\n");
    }
    writer.finish(time);

    assertThat(out.toString(StandardCharsets.US_ASCII)).endsWith(expected);
  }

  @Test
  void identifiersGrowWithTheNumberOfSignals() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    WaveformWriter writer = WaveformWriter.vcd(out, "test", false);
    List<Variable> wires = new ArrayList<>();
    for (int i = 0; i < 9000; i++) {
      wires.add(writer.wire("w" + i, 1 + i % 2));
    }
    // These two have the last identifier of two characters and one of three.
    VariableBank bank = writer.bank(List.of(wires.get(8099), wires.get(8101)), 1);
    bank.encodeBits(0, 0b10);
    writer.beginDump(0);
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < wires.size(); i++) {
      wires.get(i).set(1);
      expected.add("0 w" + i + (i % 2 == 0 ? "=1" : "=01"));
    }
    writer.endDump();
    writer.setTime(5);
    bank.update(new long[] {0b11});
    writer.finish(9);

    expected.addAll(List.of("5 w8099=10", "5 w8101=10"));
    assertThat(Fixtures.changes(out.toString(StandardCharsets.US_ASCII))).isEqualTo(expected);
  }

  @Test
  void membersThatArriveAtOneValueAlsoLeaveTheirOldOne() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    WaveformWriter file = WaveformWriter.vcd(text, "t", false);
    VariableBank bank = file.bank(List.of(file.wire("a", 2), file.wire("b", 2)), 2);
    bank.encodeBits(0, 0b01);
    bank.encodeBits(1, 0b10);
    file.beginDump(0);
    bank.update(new long[] {0b11, 0b00});
    file.endDump();
    file.setTime(5);
    bank.updateArrivals(new long[] {0b01, 0b10}, 1);
    file.setTime(7);
    bank.update(new long[] {0b11, 0b00});
    file.finish(9);

    assertThat(Fixtures.changes(text.toString(StandardCharsets.US_ASCII)))
        .containsExactly("0 a=01", "0 b=01", "5 b=10", "7 b=01");
  }

  @Test
  void aNameThatPromisesAnotherCompressionIsRefused() {
    assertThatThrownBy(() -> WaveformFiles.create(Path.of("x.FST.gz")))
        .hasMessageContaining("an FST is compressed already");
    assertThatThrownBy(() -> WaveformFiles.create(Path.of("x.vcd.xz")))
        .hasMessageContaining("cannot write .xz");
  }
}
