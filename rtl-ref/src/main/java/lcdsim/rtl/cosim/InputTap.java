package lcdsim.rtl.cosim;

import java.util.function.LongConsumer;
import lcdsim.chip.Chip;
import lcdsim.session.Session;

/** Reports the inputs of the model's digital core, as words of a {@link Stimulus}. */
final class InputTap {
  private final Chip chip;
  private final int connected;
  private final LongConsumer listener;
  private int pins;
  private int temperatureCode;

  InputTap(Session session, ConstantInputs wiring, LongConsumer listener) {
    this.listener = listener;
    chip = session.chip();
    connected = wiring.connected();
    temperatureCode = chip.board().temperatureCode();
    if (session.setup().hasExternalClock()) {
      // A steady clock has edges on its pin only for those who ask.
      chip.scan().timebase().wave();
    }
    chip.busInterface().setListener(this::pinsChanged);
    chip.onStateChange(this::stateChanged);
    // A capture's first levels are set without a word to listeners, before time starts to run.
    session.simulation().task(() -> pinsChanged(chip.busInterface().coreLevels())).wakeAt(0);
  }

  private void pinsChanged(int levels) {
    pins = levels & connected;
    listener.accept(Stimulus.inputs(pins, temperatureCode));
  }

  private void stateChanged() {
    if (temperatureCode != chip.board().temperatureCode()) {
      temperatureCode = chip.board().temperatureCode();
      pinsChanged(pins);
    }
  }
}
