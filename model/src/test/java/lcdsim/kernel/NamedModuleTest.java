package lcdsim.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NamedModuleTest {
  private final Simulation simulation = new Simulation();
  private final NamedModule top = new NamedModule(simulation, "top") {};

  @Test
  void partsTakeTheirNamesFromTheHierarchy() {
    Inverter inner = new Inverter(new Inverter(top, "outer"), "inner");

    assertThat(inner.name()).isEqualTo("top.outer.inner");
    assertThat(inner.in.slice(1, 2).name()).isEqualTo("top.outer.inner.in[2:1]");
    assertThat(simulation.signals())
        .extracting(Signal::name)
        .containsExactly(
            "top.outer.in", "top.outer.out", "top.outer.inner.in", "top.outer.inner.out");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Inverter(top, "outer"))
        .withMessage("the name top.outer is taken");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> top.signal("a b", 1))
        .withMessageContaining("\"a b\" is not a name");
  }

  @Test
  void portsAndTheirSlicesFollowTheWiresTheyAreBoundToLater() {
    Inverter inverter = new Inverter(top, "inverter");
    Signal topBit = inverter.in.slice(3, 1);
    List<Long> rises = new ArrayList<>();
    simulation.task(() -> rises.add(simulation.now())).sensitiveTo(topBit.risingEdge());
    Signal word = top.signal("word", 32);
    inverter.in.bind(word.slice(28, 4));
    inverter.out.bind(word.slice(4, 4));

    simulation.runUntil(5);
    assertThat(word.value()).isEqualTo(0xF0);
    word.slice(28, 4).write(0x9);
    simulation.runUntil(9);

    assertThat(word.value()).isEqualTo(0x9000_0060);
    assertThat(rises).containsExactly(5L);
  }

  @Test
  void aWrongBindingNamesBothEnds() {
    Inverter inverter = new Inverter(top, "u1");
    Signal nibble = top.signal("nibble", 4);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> inverter.in.bind(top.signal("wide", 8)))
        .withMessage("cannot bind top.u1.in to top.wide: their widths are 4 and 8");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> inverter.out.bind(top.input("in", 4)))
        .withMessage("cannot bind top.u1.out to top.in: an output cannot drive an input port");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> inverter.in.bind(new Simulation().signal("far", 4)))
        .withMessage("far belongs to another simulation");
    inverter.in.bind(nibble);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> inverter.in.bind(nibble))
        .withMessageEndingWith("it is bound to top.nibble already");
    assertThatIllegalStateException()
        .isThrownBy(() -> inverter.in.write(1))
        .withMessage("top.u1.in is an input and cannot be written");
    assertThatIllegalStateException()
        .isThrownBy(inverter.out::value)
        .withMessageStartingWith("port top.u1.out is not bound");
  }

  @Test
  void nothingStartsUntilEveryPortIsBound() {
    Inverter inverter = new Inverter(top, "u1");
    Port outer = top.input("in", 4);
    inverter.in.bind(outer);
    Signal out = top.signal("out", 4);
    inverter.out.bind(out);
    List<Long> starts = new ArrayList<>();
    top.initial(() -> starts.add(simulation.now()));
    simulation.settle();

    assertThatIllegalStateException()
        .isThrownBy(() -> simulation.runFor(10))
        .withMessage(
            "port top.u1.in is bound to top.in, which reaches no signal; port top.in is not bound");
    assertThat(starts).isEmpty();

    outer.bind(simulation.signal(4));
    simulation.runFor(10);
    simulation.runFor(10);
    assertThat(starts).containsExactly(0L);
    assertThat(out.value()).isEqualTo(15);
  }

  @Test
  void aLoopIsReportedWithItsSignalsAlone() {
    Signal ring = top.signal("ring", 4);
    Signal still = top.signal("still", 1);
    Inverter inverter = new Inverter(top, "u1");
    inverter.in.bind(ring);
    inverter.out.bind(ring);
    simulation.task(() -> still.write(1), ring);

    assertThatIllegalStateException()
        .isThrownBy(() -> simulation.runFor(1))
        .withMessage("signals oscillate at 0 ps: top.ring");
  }

  @Test
  void twoDriversOfAResolvedSignalGiveXUntilOneLetsGo() {
    Signal wire = top.resolvedSignal("wire", 1);
    assertThat(List.of(wire.value(), wire.unknown())).as("z").containsExactly(0, 1);

    top.initial(() -> wire.write(0));
    wire.write(1);
    simulation.runFor(1);
    assertThat(List.of(wire.value(), wire.unknown())).as("x").containsExactly(1, 1);

    wire.release();
    simulation.settle();
    assertThat(List.of(wire.value(), wire.unknown())).as("0").containsExactly(0, 0);
  }

  private static final class Inverter extends NamedModule {
    final Port in = input("in", 4);
    final Port out = output("out", 4);

    Inverter(NamedModule parent, String name) {
      super(parent, name);
      task(() -> out.write(~in.value()), in).runAtStart();
    }
  }
}
