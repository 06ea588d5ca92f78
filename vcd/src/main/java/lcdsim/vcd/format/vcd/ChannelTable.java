package lcdsim.vcd.format.vcd;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import lcdsim.vcd.Channel;

/**
 * A list of channels that keeps them packed and makes each on demand. Half a million objects with
 * their names would take a third of the heap.
 */
final class ChannelTable extends AbstractList<Channel> implements RandomAccess {
  private static final Channel.Kind[] KINDS = Channel.Kind.values();
  private static final int KIND_BITS = 2;

  /** In pages, so that growing never copies all of them. */
  private static final int CHANNELS_A_PAGE = 1 << 10;

  private static final class Page {
    final int[] ids = new int[CHANNELS_A_PAGE];
    final int[] widthsAndKinds = new int[CHANNELS_A_PAGE];
    final int[] nameEnds = new int[CHANNELS_A_PAGE];
    final BitSet ascending = new BitSet();
    final List<List<String>> scopes = new ArrayList<>(CHANNELS_A_PAGE);
    final StringBuilder names = new StringBuilder();
  }

  private final List<Page> pages = new ArrayList<>();
  private int size;

  void append(Channel channel) {
    int slot = size++ % CHANNELS_A_PAGE;
    if (slot == 0) {
      pages.add(new Page());
    }
    Page page = pages.get(pages.size() - 1);
    page.ids[slot] = channel.id();
    page.widthsAndKinds[slot] = (channel.width() << KIND_BITS) | channel.kind().ordinal();
    page.nameEnds[slot] = page.names.append(channel.name()).length();
    page.scopes.add(channel.scope());
    page.ascending.set(slot, channel.ascending());
    if (slot == CHANNELS_A_PAGE - 1) {
      page.names.trimToSize();
    }
  }

  @Override
  public Channel get(int index) {
    Page page = pages.get(Objects.checkIndex(index, size) / CHANNELS_A_PAGE);
    int slot = index % CHANNELS_A_PAGE;
    return new Channel(
        page.ids[slot],
        page.scopes.get(slot),
        page.names.substring(slot == 0 ? 0 : page.nameEnds[slot - 1], page.nameEnds[slot]),
        page.widthsAndKinds[slot] >>> KIND_BITS,
        KINDS[page.widthsAndKinds[slot] & ((1 << KIND_BITS) - 1)],
        page.ascending.get(slot));
  }

  @Override
  public int size() {
    return size;
  }
}
