package lcdsim.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class SimulationTest {
  private final Simulation simulation = new Simulation();

  @Test
  void twoFlipFlopsOnOneClockSwapTheirValues() {
    Signal clock = simulation.signal(1);
    Signal a = simulation.signal(4);
    Signal b = simulation.signal(4);
    a.write(3);
    b.write(9);
    simulation.task(() -> a.write(b.value()), clock);
    simulation.task(() -> b.write(a.value()), clock);
    simulation.settle();

    clock.write(1);
    assertThat(clock.isHigh()).as("before the update phase").isFalse();
    simulation.settle();

    assertThat(List.of(a.value(), b.value())).containsExactly(9, 3);
  }

  @Test
  void aTaskCanWaitUntilTheDeltaCyclesHaveDiedDown() {
    Signal counter = simulation.signal(4);
    List<Integer> seen = new ArrayList<>();
    simulation.task(() -> counter.write(Math.min(9, counter.value() + 1)), counter);
    Task late = simulation.task(() -> seen.add(counter.value()));
    simulation.task(late::wakeWhenSettled, counter);

    counter.write(1);
    simulation.settle();

    assertThat(seen).containsExactly(9);
  }

  @Test
  void aDeviceGetsWhatTheOthersDriveOnItsWireEvenWhileItDrivesTheSame() {
    Signal in = simulation.signal(2);
    Signal out = simulation.signal(2);
    Signal wire = simulation.resolvedSignal("wire", in, out);
    out.write(0b00, 0b10);
    simulation.runFor(1);
    assertThat(List.of(wire.value(), wire.unknown(), in.value(), in.unknown()))
        .containsExactly(0, 0b10, 0, 0b11);

    wire.write(0b10);
    simulation.settle();
    assertThat(List.of(wire.value(), wire.unknown(), in.value(), in.unknown()))
        .containsExactly(0b10, 0, 0b10, 0);

    out.write(0b00);
    simulation.settle();
    assertThat(List.of(wire.value(), wire.unknown())).as("x and 0").containsExactly(0b10, 0b10);
  }

  @Test
  void closingRunsEachActionOnceEvenIfAnotherThrows() {
    List<String> log = new ArrayList<>();
    simulation.onClose(() -> log.add("first"));
    simulation.onClose(() -> simulation.runUntil(-1));
    simulation.onClose(() -> log.add("last"));

    assertThatThrownBy(simulation::close).hasMessageContaining("in the past");
    simulation.close();

    assertThat(log).containsExactly("last", "first");
  }

  @Test
  void aSliceWakesOnlyForItsOwnBits() {
    Signal word = simulation.signal(32);
    Signal top = word.slice(28, 4);
    List<Integer> seen = new ArrayList<>();
    simulation.task(() -> seen.add(top.value() | top.unknown() << 4), top);

    for (int value : new int[] {1, 0x9000_0001, 0x9000_0002}) {
      word.write(value);
      simulation.settle();
    }
    top.release();
    simulation.settle();

    assertThat(seen).containsExactly(0x09, 0xF0);
    assertThat(word.value()).isEqualTo(2);
  }

  @Test
  void timedTasksRunInOrderAndIdleTimeIsSkipped() {
    List<String> log = new ArrayList<>();
    Map<String, Task> tasks = new HashMap<>();
    for (String name : List.of("late", "first", "second", "cancelled", "moved")) {
      tasks.put(name, simulation.task(() -> log.add(name + "@" + simulation.now())));
      tasks.get(name).wakeAt(5);
    }
    tasks.get("late").wakeAt(Time.seconds(80_000));
    tasks.get("moved").wakeAt(2);
    tasks.get("cancelled").cancel();

    simulation.runUntil(Time.seconds(86_400));

    assertThat(log).containsExactly("moved@2", "first@5", "second@5", "late@80000000000000000");
  }

  @Test
  void aLoopOfSignalsIsReportedRatherThanHanging() {
    Signal ring = simulation.signal(1);
    simulation.task(() -> ring.write(~ring.value()), ring);
    ring.write(1);

    assertThatThrownBy(simulation::settle).hasMessageContaining("oscillate");
  }

  @Test
  void aTaskThatThrowsMakesNoOtherRunTwiceOrNever() {
    List<String> log = new ArrayList<>();
    simulation.task(() -> log.add("before")).wakeAt(5);
    simulation
        .task(
            () -> {
              log.add("throws");
              throw new UnsupportedOperationException();
            })
        .wakeAt(5);
    simulation.task(() -> log.add("after")).wakeAt(5);

    assertThatThrownBy(() -> simulation.runUntil(9))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(simulation.now()).isEqualTo(5);
    simulation.runUntil(9);

    assertThat(log).containsExactly("before", "throws", "after");
  }

  @Test
  void aTimeThatOverflowsIsRefused() {
    simulation.runUntil(1);
    Clock clock = new Clock(simulation);
    clock.start(1);
    List<Runnable> calls =
        List.of(
            () -> simulation.runFor(Long.MAX_VALUE),
            () -> simulation.task(() -> {}).wakeAfter(Long.MAX_VALUE),
            () -> simulation.event("late").notifyAfter(Long.MAX_VALUE),
            () -> clock.timeOfEdge(20_000_000),
            () -> clock.timeOfEdge(Long.MAX_VALUE),
            () -> Time.seconds(1e7),
            () -> Time.ns(Double.NaN));

    for (Runnable call : calls) {
      assertThatThrownBy(call::run)
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("overflows simulated time");
    }
    assertThat(simulation.now()).isEqualTo(1);
  }

  @Property(tries = 200, seed = "1")
  void aClockNeverDrifts(
      @ForAll @LongRange(min = 1, max = 1_000_000_000) long hertz,
      @ForAll @LongRange(max = 86_400_000) long milliseconds) {
    Clock clock = new Clock(simulation);
    clock.start(hertz);
    long edge = hertz * milliseconds / 1000;

    assertThat(BigInteger.valueOf(clock.timeOfEdge(edge)))
        .isEqualTo(
            BigInteger.valueOf(edge)
                .multiply(BigInteger.TEN.pow(12))
                .divide(BigInteger.valueOf(hertz)));
  }

  @Test
  void aDrivenClockChangesItsPaceOnAnEdge() {
    Signal wave = simulation.signal(1);
    Clock clock = new Clock(simulation);
    clock.drive(wave);
    List<Long> edges = new ArrayList<>();
    simulation.task(() -> edges.add(simulation.now() / 1000), wave);
    clock.start(1_000_000);
    simulation.task(() -> clock.retune(2, 5_000_000)).wakeAt(Time.us(2));

    simulation.runUntil(Time.ns(2250));

    assertThat(edges).containsExactly(1000L, 1500L, 2000L, 2100L, 2200L);
  }
}
