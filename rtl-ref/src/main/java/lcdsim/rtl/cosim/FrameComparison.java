package lcdsim.rtl.cosim;

import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lcdsim.rtl.cosim.SampleLayout.Output;
import lcdsim.rtl.ports.ContractPort;
import org.jspecify.annotations.Nullable;

/** Compares the pads by the steady pictures that they make, one batch after the other. */
final class FrameComparison {
  private final Deque<SteadyPictures.Event> events;
  private final double rateTolerance;
  private final List<Output> coms;

  /** A slave's continue the master's. */
  private final List<Output> segs;

  private @Nullable PicturePair picture;
  private long agreed;

  FrameComparison(SampleLayout layout, SteadyPictures pictures, double rateTolerance) {
    this.rateTolerance = rateTolerance;
    events = pictures.events();
    List<Output> outputs = layout.outputs();
    coms =
        outputs.stream()
            .filter(pad -> pad.port() == ContractPort.COM_O && pad.chip() == 0)
            .toList();
    segs = outputs.stream().filter(pad -> pad.port() == ContractPort.SEG_O).toList();
  }

  long picturesAgreed() {
    return agreed + (picture != null && picture.agreed() ? 1 : 0);
  }

  Optional<Difference> firstDifference(Batch batch) {
    Optional<Difference> difference = Optional.empty();
    int m = 0;
    int r = 0;
    for (long time = batch.start(); time < batch.rtlEnd() && difference.isEmpty(); ) {
      while (nextEvent() <= time && difference.isEmpty()) {
        difference = take(events.remove(), batch, m, r, time);
      }
      long next = Math.min(batch.model.time(m + 1), batch.rtl.time(r + 1));
      next = Math.min(next, Math.min(nextEvent(), batch.rtlEnd()));
      if (picture != null && difference.isEmpty()) {
        difference = picture.advance(batch, m, r, time, next);
      }
      time = next;
      m += batch.model.time(m + 1) == time ? 1 : 0;
      r += batch.rtl.time(r + 1) == time ? 1 : 0;
    }
    return difference;
  }

  private long nextEvent() {
    return events.isEmpty() ? Long.MAX_VALUE : events.element().time();
  }

  private Optional<Difference> take(
      SteadyPictures.Event event, Batch batch, int m, int r, long time) {
    agreed = picturesAgreed();
    picture =
        event instanceof SteadyPictures.Begin begin
            ? new PicturePair(begin, coms, segs, rateTolerance)
            : null;
    return event instanceof SteadyPictures.Rest rest
        ? compareRest(rest.restLevel(), batch, m, r, time)
        : Optional.empty();
  }

  private Optional<Difference> compareRest(int level, Batch batch, int m, int r, long time) {
    List<Output> pads = Stream.concat(coms.stream(), segs.stream()).toList();
    // An external clock may have stopped with the display on.
    if (pads.stream().anyMatch(pad -> batch.model.value(m, pad) != level)) {
      return Optional.empty();
    }
    List<Output> driven = pads.stream().filter(pad -> batch.rtl.value(r, pad) != level).toList();
    return driven.isEmpty() ? Optional.empty() : Optional.of(new Difference(time, driven, ""));
  }
}
