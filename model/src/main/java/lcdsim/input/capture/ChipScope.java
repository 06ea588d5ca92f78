package lcdsim.input.capture;

import java.util.ArrayList;
import java.util.List;
import lcdsim.chip.ChipSpec;
import lcdsim.io.InputException;
import lcdsim.session.Chips;
import lcdsim.vcd.Channel;
import org.jspecify.annotations.Nullable;

/** The scope that is named after a chip, as in our own traces and in dumps of the chip's RTL. */
final class ChipScope {
  private final List<ChipSpec> named = new ArrayList<>();
  private final List<ChipSpec> mentioned = new ArrayList<>();
  private final List<Channel> members = new ArrayList<>();
  private @Nullable List<String> path;

  ChipScope(List<Channel> channels) {
    List<String> previous = List.of();
    for (Channel channel : channels) {
      if (!channel.scope().equals(previous)) {
        previous = channel.scope();
        visit(previous);
      }
    }
    for (Channel channel : channels) {
      if (holds(channel)) {
        members.add(channel);
      }
    }
  }

  /**
   * The chip that a scope is named after, or else one that is part of a scope's name, as in {@code
   * tb_st7539}.
   */
  ChipSpec chip() {
    List<ChipSpec> chips = named.isEmpty() ? mentioned : named;
    if (chips.size() == 1) {
      return chips.get(0);
    }
    throw new InputException(
        (chips.isEmpty() ? "the capture does not name its chip" : "its scopes name several chips")
            + "; give --chip ("
            + Chips.names()
            + ")");
  }

  boolean isNamedAfter(ChipSpec chip) {
    return named.contains(chip);
  }

  /** Whether the channel lies directly in the chip's scope. */
  boolean holds(Channel channel) {
    return channel.scope().equals(path);
  }

  @Nullable Channel member(String name, Channel.Kind kind) {
    for (Channel channel : members) {
      if (channel.kind() == kind && channel.name().equalsIgnoreCase(name)) {
        return channel;
      }
    }
    return null;
  }

  private void visit(List<String> scope) {
    for (int depth = 0; depth < scope.size(); depth++) {
      String name = scope.get(depth);
      List<String> words = ChannelName.words(name);
      for (String word : words) {
        ChipSpec chip = Chips.find(word).orElse(null);
        List<ChipSpec> list = words.size() == 1 ? named : mentioned;
        if (chip != null && !list.contains(chip)) {
          list.add(chip);
        }
        if (chip != null && words.size() == 1 && (path == null || depth + 1 < path.size())) {
          path = scope.subList(0, depth + 1);
        }
      }
    }
  }
}
